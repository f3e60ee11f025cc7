// The RegExp class.
#include "builtins/text/regexp/regexp.h"

#include <array>

#include "builtins/text/declarations.h"
#include "builtins/text/regexp/subject.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::Array;
using vm::String;

struct FlagLetter {
  char16_t letter;
  bool RegExpFlags::*flag;
};

constexpr auto kFlagLetters = std::to_array<FlagLetter>({
    {'g', &RegExpFlags::is_global},
    {'i', &RegExpFlags::ignores_case},
    {'m', &RegExpFlags::is_multiline},
    {'s', &RegExpFlags::is_dotall},
    {'x', &RegExpFlags::is_extended},
});

struct MatchKeys {
  vm::Key index = vm::Key::of(*vm::runtime().string("index"));
  vm::Key input = vm::Key::of(*vm::runtime().string("input"));
};

// Other letters are ignored.
RegExpFlags read_flags(const String& text, std::uint32_t from) {
  RegExpFlags flags;
  for (std::uint32_t i = from; i < text.length(); ++i) {
    for (const FlagLetter& known : kFlagLetters) flags.*known.flag |= text.at(i) == known.letter;
  }
  return flags;
}

// Given no flags, Flash reads them from what follows a second slash, though it leaves that in the pattern.
RegExpFlags flags_within(const String& source) {
  bool has_slash = false;
  for (std::uint32_t i = 0; i < source.length(); ++i) {
    const bool is_slash = source.at(i) == '/' && (i == 0 || source.at(i - 1) != '\\');
    if (is_slash && std::exchange(has_slash, true)) return read_flags(source, i + 1);
  }
  return {};
}

Pattern& pattern_for_caller(String& source, RegExpFlags flags) {
  const verifier::Module* caller = vm::runtime().calling_module();
  flags.knows_all_cases = caller != nullptr && caller->is_movie;
  return Pattern::of(source, flags);
}

void initialize(RegExp& self, Value pattern, Value flags) {
  if (const auto* original = vm::cast<RegExp>(pattern)) {
    if (!flags.is_undefined()) vm::throw_error(vm::kTypeError, vm::ErrorCode::RegExpFlagsWithRegExp);
    self.compiled = original->compiled;
    return;
  }
  String& source = pattern.is_undefined() ? *String::empty() : *vm::to_string(pattern);
  self.compiled =
      &pattern_for_caller(source, flags.is_undefined() ? flags_within(source) : read_flags(*vm::to_string(flags), 0));
}

Value call_class(vm::ClassObject& self, Args args) {
  const bool is_cast =
      !args.empty() && vm::cast<RegExp>(args[0]) != nullptr && (args.size() == 1 || args[1].is_undefined());
  return is_cast ? args[0] : self.construct_ordinarily(args);
}

void set_up_prototype(vm::ClassObject& self) {
  static_cast<RegExp&>(self.instance_prototype()).compiled = &Pattern::of(*String::from_latin1("(?:)"), {});
}

// `text` is well formed.
Match advance(RegExp& self, String& text) {
  Pattern& pattern = self.pattern();
  if (!pattern.flags().is_global) return pattern.find(text, 0);
  const Match match = pattern.find(text, regexp::offset_of(text, static_cast<std::uint32_t>(self.last_index)));
  self.last_index = match ? static_cast<std::int32_t>(regexp::index_at(text, match.end())) : 0;
  return match;
}

Array* match_array(const Pattern& pattern, String& subject, const String& text, const Match& match) {
  if (!match) return nullptr;
  Array* array = Array::create();
  array->dense.reserve(match.group_count());
  for (std::uint32_t group = 0; group < match.group_count(); ++group) array->dense.push_into_room(match.value(group));

  const auto& keys = vm::runtime().state<MatchKeys>();
  array->set_dynamic(keys.index, Value::unsigned_integer(regexp::index_at(text, match.start())));
  array->set_dynamic(keys.input, &subject);
  // A name can be an index, such as (?P<1>...).
  for (const Pattern::NamedGroup& group : pattern.named_groups()) {
    array->behavior().set_key(*array, vm::Key::of(*group.name), match.text(group.number));
  }
  return array;
}

// Text is String* for the AS3 methods and Value for the prototype's, which differ in what undefined becomes.
template <class Text>
Value exec(RegExp& self, Text subject) {
  return self.exec(*vm::to_string(subject));
}

template <class Text>
bool test(RegExp& self, Text subject) {
  return static_cast<bool>(advance(self, regexp::well_formed(*vm::to_string(subject))));
}

String* source(RegExp& self) { return &self.pattern().source(); }

template <bool RegExpFlags::*kFlag>
bool flag(RegExp& self) {
  return self.pattern().flags().*kFlag;
}

std::int32_t last_index(RegExp& self) { return self.last_index; }
void set_last_index(RegExp& self, std::int32_t index) { self.last_index = index; }

String* as_literal(RegExp& self) {
  vm::StringBuilder text;
  text.append(u'/');
  text.append(self.pattern().source());
  text.append(u'/');
  for (const FlagLetter& known : kFlagLetters) {
    if (self.pattern().flags().*known.flag) text.append(known.letter);
  }
  return text.finish();
}

}  // namespace

Array* first_match(Pattern& pattern, String& subject) {
  String& text = regexp::well_formed(subject);
  return match_array(pattern, subject, text, pattern.find(text, 0));
}

Array* RegExp::exec(String& subject) {
  String& text = regexp::well_formed(subject);
  return match_array(pattern(), subject, text, advance(*this, text));
}

// Flash stops at the first match that makes no progress, and gives an empty array, not null, if there is none.
Array* RegExp::match(String& subject) {
  if (!pattern().flags().is_global) return exec(subject);
  String& text = regexp::well_formed(subject);
  Array* matches = Array::create();
  const std::int32_t old_index = std::exchange(last_index, 0);
  for (std::int32_t from = 0;; from = last_index) {
    const Match found = advance(*this, text);
    if (!found || last_index == from) break;
    matches->dense.push_back(found.text(0));
  }
  if (last_index == old_index) ++last_index;
  return matches;
}

void declare_regexp(Declaration& regexp) {
  regexp.is_dynamic();
  regexp.instances<RegExp>();
  regexp.native_class().prototype_is_instance = true;
  regexp.native_class().call = call_class;
  regexp.native_class().setup = set_up_prototype;
  regexp.constructor<&initialize>({kUndefined, kUndefined}).ignore_extra_arguments();
  regexp.static_constant("length", 1);

  regexp.getter<&source>("source");
  regexp.getter<&flag<&RegExpFlags::is_global>>("global");
  regexp.getter<&flag<&RegExpFlags::ignores_case>>("ignoreCase");
  regexp.getter<&flag<&RegExpFlags::is_multiline>>("multiline");
  regexp.getter<&flag<&RegExpFlags::is_dotall>>("dotall");
  regexp.getter<&flag<&RegExpFlags::is_extended>>("extended");
  regexp.getter<&last_index>("lastIndex");
  regexp.setter<&set_last_index>("lastIndex").returns({});

  regexp.method<&exec<String*>>({kAs3, "exec"}, {""});
  regexp.method<&test<String*>>({kAs3, "test"}, {""});
  regexp.prototype<&exec<Value>>("exec", {""});
  regexp.prototype<&test<Value>>("test", {""});
  regexp.prototype<&as_literal>("toString");
}

}  // namespace avm2::builtins
