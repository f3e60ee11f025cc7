#include "vm/conversions.h"

#include <cmath>

#include "vm/errors.h"
#include "vm/runtime.h"
#include "vm/text/number_text.h"

namespace avm2::vm {

using verifier::Builtin;

double slow::to_number(Value value) {
  if (value.is_undefined()) return kNaN;
  if (value.is_float()) return value.as_float();
  if (!value.is_cell()) return value.as_boolean() ? 1 : 0;
  if (Object* object = cast<Object>(value)) {
    return vm::to_number(object->behavior().to_primitive(*object, Hint::Number));
  }
  return string_to_number(*to_string(value));
}

std::int32_t slow::to_int32(double d) {
  constexpr double kTwoTo32 = 4294967296.0;
  return std::isfinite(d) ? static_cast<std::int32_t>(static_cast<std::int64_t>(std::fmod(d, kTwoTo32))) : 0;
}

Value to_numeric(Value value) {
  const Value primitive = to_primitive(value, Hint::Number);
  return primitive.is_number_or_float() ? primitive : Value::number(to_number(primitive));
}

String* to_string(Value value) {
  if (auto* string = cast<String>(value)) return string;
  if (value.is_number_or_float()) return number_to_string(to_number(value));
  if (value.is_boolean()) return runtime().string(value.as_boolean() ? "true" : "false");
  if (value.is_nullish()) return runtime().string(value.is_null() ? "null" : "undefined");
  if (const auto* ns = cast<Namespace>(value)) return ns->uri;
  return to_string(to_primitive(value, Hint::String));
}

Value to_primitive(Value value, Hint hint) {
  Object* object = cast<Object>(value);
  return object != nullptr ? object->behavior().to_primitive(*object, hint) : value;
}

Value default_value(const Type& type) {
  switch (type.builtin) {
    case Builtin::Any:
    case Builtin::Void:
      return Value::undefined();
    case Builtin::Boolean:
      return Value::boolean(false);
    case Builtin::Int:
    case Builtin::Uint:
      return Value::integer(0);
    case Builtin::Number:
      return Value::real(kNaN);
    case Builtin::Float:
      return Value::single(static_cast<float>(kNaN));
    default:
      return Value::null();
  }
}

Value coerce(Value value, const Type& type) {
  switch (type.builtin) {
    case Builtin::Any:
      return value;
    case Builtin::Boolean:
      return Value::boolean(to_boolean(value));
    case Builtin::Int:
      return Value::integer(to_int32(value));
    case Builtin::Uint:
      return Value::unsigned_integer(to_uint32(value));
    case Builtin::Number:
      return value.is_number() ? value : Value::number(to_number(value));
    case Builtin::Float:
      return Value::single(to_float(value));
    case Builtin::String:
      return value.is_nullish() ? Value::null() : to_string(value);
    default:
      break;
  }
  if (value.is_nullish()) return type.builtin == Builtin::Void ? Value::undefined() : Value::null();
  if (is_type(value, type)) return value;
  throw_value(coercion_error(value, type));
}

bool is_coercible(Value value, const Type& type) {
  const bool converts = type.is_value() || type.builtin == Builtin::String;
  return converts || value.is_nullish() || is_type(value, type);
}

Value coercion_error(Value value, const Type& type) {
  return new_error(kTypeError, ErrorCode::CoercionFailed, {describe(value), to_string(type)});
}

bool is_type(Value value, const Type& type) {
  if (type.builtin == Builtin::Any) return true;
  if (type.builtin == Builtin::Object) return !value.is_nullish();
  if (value.is_cell()) return is_instance(*value.as(), type);
  if (value.is_boolean()) return type.builtin == Builtin::Boolean;
  if (value.is_float()) return type.is_float();
  if (!value.is_number()) return type.builtin == (value.is_null() ? Builtin::Null : Builtin::Void);

  const double number = value.as_number();
  if (type.builtin == Builtin::Int) return number == to_int32(number);
  if (type.builtin == Builtin::Uint) return number == to_uint32(number);
  return type.builtin == Builtin::Number;
}

Shape& shape_of(Value value) {
  if (value.is_cell()) return *value.as()->shape;
  if (value.is_nullish()) throw_nullish(value);
  const verifier::CoreTypes& types = runtime().types;
  if (value.is_float()) return *builtin_class(*types.float_).instances->shape;
  return *builtin_class(value.is_boolean() ? *types.boolean : *types.number).instances->shape;
}

}  // namespace avm2::vm
