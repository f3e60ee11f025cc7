// Number, int and uint, and the global functions that read numbers.
#include <limits>
#include <string>

#include "builtins/core/error.h"
#include "builtins/core/math.h"
#include "builtins/text/declarations.h"
#include "builtins/text/number/format.h"
#include "vm/objects/properties.h"
#include "vm/text/number_text.h"

namespace avm2::builtins {
namespace {

using vm::String;

// T is double, std::int32_t or std::uint32_t.
template <class T>
constexpr ClassName kClassOf = detail::class_name<T>();

template <class T>
Value convert(vm::ClassObject& /*self*/, Args args) {
  if (args.empty()) return Value::integer(0);
  if constexpr (std::is_same_v<T, double>) {
    return Value::number(vm::to_number(args[0]));
  } else {
    return Value::whole(static_cast<T>(vm::to_int32(args[0])));
  }
}

// The hooks stand in for it. It gives compilers the signature.
template <class T>
void initialize(T /*self*/, Value /*value*/) {}

template <class T>
T value_of(T self) {
  return self;
}

template <class T, String* (*kFormat)(double, int)>
String* format(T self, Value argument) {
  return kFormat(self, vm::to_int32(argument));
}

template <class T>
String* to_precision(T self, Value digits) {
  return digits.is_nullish() ? vm::number_to_string(self) : format<T, format_precision>(self, digits);
}

// The prototype is an ordinary object, but counts as zero.
template <class T, class Accepted = T>
Value checked_receiver(Value self, std::string_view method) {
  if (vm::is_type(self, vm::builtin_class(kClassOf<Accepted>).instance_type())) return self;
  if (self.is(&vm::builtin_class(kClassOf<T>).instance_prototype())) return Value::integer(0);
  throw_incompatible_receiver(std::string(kClassOf<T>.name) + ".prototype." + std::string(method));
}

template <class T>
Value prototype_value_of(Value self) {
  return checked_receiver<T>(self, "valueOf");
}

template <class T>
String* prototype_to_string(Value self, Value radix) {
  // Flash lets uint's take any number.
  using Accepted = std::conditional_t<std::is_same_v<T, std::int32_t>, T, double>;
  const double number = checked_receiver<T, Accepted>(self, "toString").as_number();
  return self.is_number() ? format_in_radix(number, vm::to_int32(radix)) : vm::number_to_string(0);
}

template <String* (*kMethod)(double, Value)>
String* on_any_receiver(Value self, Value argument) {
  return kMethod(vm::to_number(self), argument);
}

String* prototype_to_precision(Value self, Value digits) {
  if (digits.is_nullish()) return vm::to_string(vm::call_property(self, vm::public_name("toString"), {}));
  return to_precision(vm::to_number(self), digits);
}

template <class T>
void declare_numeric_class(Declaration& number) {
  number.is_final();
  number.native_class().call = convert<T>;
  number.native_class().construct = convert<T>;
  number.constructor<&initialize<T>>({0});
  number.static_constant("length", 1);
  number.static_constant("MAX_VALUE", std::numeric_limits<T>::max());

  number.method<&format<T, format_in_radix>>({kAs3, "toString"}, {10});
  number.method<&value_of<T>>({kAs3, "valueOf"});
  number.method<&format<T, format_exponential>>({kAs3, "toExponential"}, {0});
  number.method<&to_precision<T>>({kAs3, "toPrecision"}, {0});
  number.method<&format<T, format_fixed>>({kAs3, "toFixed"}, {0});

  number.prototype<&prototype_to_string<T>>("toString", {10});
  number.prototype<&prototype_to_string<T>>("toLocaleString", {10});
  number.prototype<&prototype_value_of<T>>("valueOf");
  number.prototype<&on_any_receiver<format<double, format_exponential>>>("toExponential", {0});
  number.prototype<&on_any_receiver<format<double, format_fixed>>>("toFixed", {0});
  if constexpr (std::is_same_v<T, double>) {
    number.prototype<&prototype_to_precision>("toPrecision", {0});
  } else {
    number.prototype<&on_any_receiver<to_precision<double>>>("toPrecision", {0});
  }
}

double parse_int(String* text, std::int32_t radix) { return vm::parse_integer(*vm::to_string(text), radix); }
double parse_float(String* text) { return vm::parse_float(*vm::to_string(text)); }

}  // namespace

void declare_number(Declaration& number) {
  using Limits = std::numeric_limits<double>;
  declare_numeric_class<double>(number);
  number.static_constant("MIN_VALUE", Limits::denorm_min());
  number.static_constant("NaN", vm::kNaN);
  number.static_constant("NEGATIVE_INFINITY", -Limits::infinity());
  number.static_constant("POSITIVE_INFINITY", Limits::infinity());
  add_math_statics(number);
}

void declare_int(Declaration& number) {
  declare_numeric_class<std::int32_t>(number);
  number.static_constant("MIN_VALUE", std::numeric_limits<std::int32_t>::min());
}

void declare_uint(Declaration& number) {
  declare_numeric_class<std::uint32_t>(number);
  number.static_constant("MIN_VALUE", 0U);
}

void declare_parse_int(Declaration& function) { function.function<&parse_int>({"NaN", 0}); }
void declare_parse_float(Declaration& function) { function.function<&parse_float>({"NaN"}); }

}  // namespace avm2::builtins
