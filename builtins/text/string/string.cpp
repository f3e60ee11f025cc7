// The String class.
#include <algorithm>
#include <cmath>
#include <limits>
#include <string>

#include "builtins/core/error.h"
#include "builtins/members.h"
#include "builtins/text/declarations.h"
#include "builtins/text/string/letter_case.h"
#include "builtins/text/string/patterns.h"
#include "builtins/text/string/search.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::String;

constexpr std::int32_t kToTheEnd = std::numeric_limits<std::int32_t>::max();
constexpr int kSwfThatComparesWithNull = 11;

// NaN gives 0.
std::uint32_t clamp_position(double position, std::uint32_t length) {
  if (position >= length) return length;
  return position > 0 ? static_cast<std::uint32_t>(position) : 0;
}

// A negative one counts from the end.
std::uint32_t relative_position(double position, std::uint32_t length) {
  return clamp_position(position <= -1 ? std::trunc(position) + length : position, length);
}

// The length, if no character is there.
std::uint32_t character_position(const String& self, double position) {
  return position <= -1 ? self.length() : clamp_position(position, self.length());
}

Value convert(vm::ClassObject& /*self*/, Args args) { return args.empty() ? String::empty() : vm::to_string(args[0]); }

// The hooks stand in for it. It gives compilers the signature.
void initialize(String& /*self*/, Value /*value*/) {}

String* from_char_code(Args codes) {
  if (codes.size() == 1) return String::from_unit(static_cast<char16_t>(vm::to_int32(codes[0])));
  vm::StringBuilder text;
  for (const Value code : codes) text.append(static_cast<char16_t>(vm::to_int32(code)));
  return text.finish();
}

std::int32_t length(String& self) { return static_cast<std::int32_t>(self.length()); }

String* char_at(String& self, double position) {
  const std::uint32_t index = character_position(self, position);
  return index < self.length() ? String::from_unit(self.at(index)) : String::empty();
}

double char_code_at(String& self, double position) {
  const std::uint32_t index = character_position(self, position);
  return index < self.length() ? self.at(index) : vm::kNaN;
}

std::int32_t index_of(String& self, String* part, double from) {
  return part == nullptr ? kNotFound : find_first(self, *part, clamp_position(from, self.length()));
}

std::int32_t last_index_of(String& self, String* part, double from) {
  if (part == nullptr || from <= -1) return kNotFound;
  return find_last(self, *part, std::isnan(from) ? self.length() : clamp_position(from, self.length()));
}

String* concat(String& self, Args parts) {
  String* text = &self;
  for (const Value part : parts) text = String::concat(*text, *vm::to_string(part));
  return text;
}

// Flash knows no locales. It gives the difference of the first code units that differ.
std::int32_t locale_compare(String& self, Value value) {
  if (value.is_nullish() && vm::runtime().swf_version() < kSwfThatComparesWithNull) return self.length() == 0 ? 1 : 0;
  const String& other = *vm::to_string(value);
  for (std::uint32_t i = 0; i < std::min(self.length(), other.length()); ++i) {
    if (self.at(i) != other.at(i)) return self.at(i) - other.at(i);
  }
  return std::clamp(static_cast<std::int32_t>(self.length() - other.length()), -1, 1);
}

String* slice(String& self, double start, double end) {
  const std::uint32_t from = relative_position(start, self.length());
  return self.substring(from, std::max(from, relative_position(end, self.length())));
}

String* substring(String& self, double start, double end) {
  const std::uint32_t from = clamp_position(start, self.length());
  const std::uint32_t to = clamp_position(end, self.length());
  return self.substring(std::min(from, to), std::max(from, to));
}

// A negative count that reaches back past the start of the string wraps around to its end, as in Flash.
String* substr(String& self, double start, double count) {
  const std::uint32_t from = relative_position(start, self.length());
  return slice(self, from, from + std::trunc(count));
}

String* itself(String& self) { return &self; }

// The prototype is an ordinary object, but counts as empty.
String* checked_receiver(Value self, const char* method) {
  if (auto* text = vm::cast<String>(self)) return text;
  if (self.is(&vm::builtin_class(String::kClass).instance_prototype())) return String::empty();
  throw_incompatible_receiver(method);
}

String* prototype_to_string(Value self) { return checked_receiver(self, "String.prototype.toString"); }
Value prototype_value_of(Value self) { return checked_receiver(self, "String.prototype.valueOf"); }

// Code that is compiled without the AS3 namespace finds fromCharCode as a dynamic property.
void publish_from_char_code(vm::ClassObject& self) {
  const vm::Name name = as3_name("fromCharCode");
  self.set_dynamic(vm::Key::of(*name.text), vm::get_property(&self, name));
}

}  // namespace

void declare_string(Declaration& string) {
  string.instances<vm::String>();
  string.is_final();
  string.native_class().call = convert;
  string.native_class().construct = convert;
  string.native_class().setup = publish_from_char_code;
  string.constructor<&initialize>({""});
  string.static_constant("length", 1);
  string.static_method<&from_char_code>({kAs3, "fromCharCode"});

  string.getter<&length>("length");
  string.as3_and_prototype<&index_of>("indexOf", {"undefined", 0});
  string.as3_and_prototype<&last_index_of>("lastIndexOf", {"undefined", kToTheEnd});
  string.as3_and_prototype<&char_at>("charAt", {0});
  string.as3_and_prototype<&char_code_at>("charCodeAt", {0});
  string.as3_and_prototype<&concat>("concat");
  string.as3_and_prototype<&locale_compare>("localeCompare", {kUndefined});
  string.as3_and_prototype<&string_match>("match", {kUndefined});
  string.as3_and_prototype<&string_replace>("replace", {kUndefined, kUndefined});
  string.as3_and_prototype<&string_search>("search", {kUndefined});
  string.as3_and_prototype<&string_split>("split", {kUndefined, std::numeric_limits<std::uint32_t>::max()});
  string.as3_and_prototype<&slice>("slice", {0, kToTheEnd});
  string.as3_and_prototype<&substring>("substring", {0, kToTheEnd});
  string.as3_and_prototype<&substr>("substr", {0, kToTheEnd});
  string.as3_and_prototype<&to_lower_case>("toLowerCase");
  string.as3_and_prototype<&to_lower_case>("toLocaleLowerCase");
  string.as3_and_prototype<&to_upper_case>("toUpperCase");
  string.as3_and_prototype<&to_upper_case>("toLocaleUpperCase");

  string.method<&itself>({kAs3, "toString"});
  string.method<&itself>({kAs3, "valueOf"});
  string.prototype<&prototype_to_string>("toString");
  string.prototype<&prototype_value_of>("valueOf");
}

}  // namespace avm2::builtins
