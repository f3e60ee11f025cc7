// String's match, search, replace and split.
#include "builtins/text/string/patterns.h"

#include <algorithm>
#include <limits>

#include "builtins/text/regexp/regexp.h"
#include "builtins/text/regexp/subject.h"
#include "builtins/text/string/search.h"
#include "builtins/text/surrogates.h"
#include "vm/calls/function.h"
#include "vm/conversions.h"
#include "vm/text/number_text.h"

namespace avm2::builtins {
namespace {

using vm::Array;
using vm::String;
using vm::StringBuilder;
using vm::Value;

Pattern& pattern_of(Value value) {
  const auto* regexp = vm::cast<RegExp>(value);
  return regexp != nullptr ? regexp->pattern() : Pattern::of(*vm::to_string(value), {});
}

// Flash copies a replacement for a RegExp as a C string in UTF-8, which ends at a NUL.
String& as_flash_copies(String& text) {
  const auto length = text.visit([](auto units) { return std::find(units.begin(), units.end(), 0) - units.begin(); });
  return regexp::well_formed(*text.substring(0, static_cast<std::uint32_t>(length)));
}

// Builds a changed copy of a string from left to right. A change at one end of a long string shares the rest of it.
class Rewriter {
 public:
  explicit Rewriter(String& subject) : subject_(subject) {}

  // Returns where to append what takes the place of this part.
  StringBuilder& replace(std::uint32_t from, std::uint32_t to) {
    if (!std::exchange(has_changed_, true) && to == subject_.length()) shared_start_ = copied_ = from;
    out_.append(subject_, copied_, from);
    copied_ = to;
    return out_;
  }

  String* finish() {
    if (!has_changed_) return &subject_;
    if (subject_.length() - copied_ > out_.length()) {
      return String::concat(*out_.finish(), *subject_.substring(copied_, subject_.length()));
    }
    out_.append(subject_, copied_, subject_.length());
    return String::concat(*subject_.substring(0, shared_start_), *out_.finish());
  }

 private:
  String& subject_;
  StringBuilder out_;  // It stands for the part from `shared_start_` to `copied_`.
  std::uint32_t shared_start_ = 0;
  std::uint32_t copied_ = 0;
  bool has_changed_ = false;
};

// Appends what the "$" at `position` stands for, and returns how many characters say so.
std::uint32_t append_reference(StringBuilder& out, const String& form, std::uint32_t position, String& subject,
                               const Match& match) {
  const auto ahead = [&](std::uint32_t count) -> char16_t {
    return position + count < form.length() ? form.at(position + count) : 0;
  };
  switch (ahead(1)) {
    case '$':
      out.append(u'$');
      return 2;
    case '&':
      out.append(subject, match.start(), match.end());
      return 2;
    case '`':
      out.append(subject, 0, match.start());
      return 2;
    case '\'':
      out.append(as_flash_copies(*subject.substring(match.end(), subject.length())));
      return 2;
    default:
      break;
  }
  const std::uint32_t first = vm::digit_value(ahead(1));
  const std::uint32_t second = vm::digit_value(ahead(2));
  const std::uint32_t group = second < 10 && first * 10 + second < match.group_count() ? first * 10 + second : first;
  if (first >= 10 || group == 0 || group >= match.group_count()) {
    out.append(u'$');
    return 1;
  }
  if (match.has(group)) out.append(subject, match.start(group), match.end(group));
  return group >= 10 ? 3 : 2;  // So Flash leaves the last digit of "$01" behind.
}

void append_expansion(StringBuilder& out, const String& form, String& subject, const Match& match) {
  std::uint32_t copied = 0;
  for (std::uint32_t i = 0; i < form.length();) {
    if (form.at(i) == '$') {
      out.append(form, copied, i);
      copied = i += append_reference(out, form, i, subject, match);
    } else {
      ++i;
    }
  }
  out.append(form, copied, form.length());
}

// No search starts at or after `limit`.
template <class Substitute>
String* replace_matches(String& subject, Pattern& pattern, std::uint32_t limit, Substitute append_substitute) {
  Rewriter result(subject);
  for (std::uint32_t from = 0; from < limit;) {
    const Match match = pattern.find(subject, from);
    if (!match) break;
    from = match.start() == match.end() ? after_character(subject, match.end()) : match.end();
    append_substitute(result.replace(match.start(), match.end()), match);
    if (!pattern.flags().is_global) break;
  }
  return result.finish();
}

String* replace_by_form(String& subject, Pattern& pattern, String& replacement) {
  String& text = regexp::well_formed(subject);
  const String& form = as_flash_copies(replacement);
  return replace_matches(text, pattern, text.length() + 1,
                         [&](StringBuilder& out, const Match& match) { append_expansion(out, form, text, match); });
}

// Flash tells the function where a match starts in bytes of UTF-8.
String* replace_by_function(String& subject, Pattern& pattern, vm::Function& function) {
  String& text = regexp::well_formed(subject);
  vm::Buffer<Value> args;
  std::uint32_t counted = 0;
  std::uint32_t bytes = 0;
  return replace_matches(text, pattern, text.length(), [&](StringBuilder& out, const Match& match) {
    bytes += regexp::size_in_utf8(text, std::exchange(counted, match.start()), match.start());
    args.resize(0);
    for (std::uint32_t group = 0; group < match.group_count(); ++group) args.push_back(match.text(group));
    args.push_back(Value::unsigned_integer(bytes));
    args.push_back(&subject);
    out.append(*vm::to_string(vm::call(&function, Value::undefined(), args.span())));
  });
}

// Flash gives "$" no meaning here.
String* replace_text(String& subject, String& wanted, vm::Function* function, String* replacement) {
  const std::int32_t start = find_first(subject, wanted, 0);
  if (start == kNotFound) return &subject;
  if (function != nullptr) {
    replacement = vm::to_string(vm::call(function, Value::undefined(), {&wanted, Value::integer(start), &subject}));
  }
  Rewriter result(subject);
  result.replace(start, start + wanted.length()).append(*replacement);
  return result.finish();
}

using Pieces = vm::Buffer<Value>;

void split_at_text(Pieces& pieces, String& subject, const String& delimiter, std::uint32_t limit) {
  if (delimiter.length() == 0) {
    pieces.resize(std::min(limit, subject.length()));
    for (std::uint32_t i = 0; i < pieces.size(); ++i) pieces[i] = String::from_unit(subject.at(i));
    return;
  }
  for (std::uint32_t from = 0; from <= subject.length() && pieces.size() < limit;) {
    const std::int32_t found = find_first(subject, delimiter, from);
    const std::uint32_t to = found == kNotFound ? subject.length() : found;
    pieces.push_back(subject.substring(from, to));
    from = to + delimiter.length();
  }
}

void split_into_characters(Pieces& pieces, String& subject, std::uint32_t limit) {
  for (std::uint32_t from = 0; from < subject.length() && pieces.size() < limit;) {
    const std::uint32_t to = after_character(subject, from);
    pieces.push_back(subject.substring(std::exchange(from, to), to));
  }
}

// Flash stops at an empty match, and can give one piece too many where the limit falls among the captures.
void split_at_matches(Pieces& pieces, String& subject, Pattern& pattern, std::uint32_t limit) {
  std::uint32_t from = 0;
  while (const Match match = pattern.find(subject, from)) {
    if (match.start() == match.end()) break;
    pieces.push_back(subject.substring(from, match.start()));
    if (pieces.size() >= limit) return;
    for (std::uint32_t group = 1; group < match.group_count() && pieces.size() < limit; ++group) {
      pieces.push_back(match.value(group));
    }
    from = match.end();
  }
  if (pieces.size() < limit) pieces.push_back(subject.substring(from, subject.length()));
}

}  // namespace

Array* string_match(String& self, Value pattern) {
  if (auto* regexp = vm::cast<RegExp>(pattern)) return regexp->match(self);
  return first_match(pattern_of(pattern), self);
}

std::int32_t string_search(String& self, Value pattern) {
  String& text = regexp::well_formed(self);
  const Match match = pattern_of(pattern).find(text, 0);
  return match ? static_cast<std::int32_t>(regexp::index_at(text, match.start())) : kNotFound;
}

String* string_replace(String& self, Value pattern, Value replacement) {
  auto* function = vm::cast<vm::Function>(replacement);
  String* form = function == nullptr ? vm::to_string(replacement) : nullptr;
  const auto* regexp = vm::cast<RegExp>(pattern);
  if (regexp == nullptr) return replace_text(self, *vm::to_string(pattern), function, form);
  if (function != nullptr) return replace_by_function(self, regexp->pattern(), *function);
  return replace_by_form(self, regexp->pattern(), *form);
}

Array* string_split(String& self, Value delimiter, Value limit) {
  const std::uint32_t most = limit.is_nullish() ? std::numeric_limits<std::uint32_t>::max() : vm::to_uint32(limit);
  Array* array = Array::create();
  if (most == 0) return array;
  const auto* regexp = vm::cast<RegExp>(delimiter);
  if (self.length() == 0) {
    array->dense.push_back(&self);
  } else if (regexp == nullptr) {
    split_at_text(array->dense, self, *vm::to_string(delimiter), most);
  } else if (regexp->pattern().source().length() == 0) {
    split_into_characters(array->dense, regexp::well_formed(self), most);
  } else {
    split_at_matches(array->dense, regexp::well_formed(self), regexp->pattern(), most);
  }
  return array;
}

}  // namespace avm2::builtins
