// ActionScript's conversions and type tests. Those on a Value may call valueOf or toString, and so may throw.
#pragma once

#include <cstdint>

#include "vm/object.h"

namespace avm2::vm {

namespace slow {
double to_number(Value value);
std::int32_t to_int32(double d);
bool to_boolean(Value value);
}  // namespace slow

inline double to_number(Value value) { return value.is_number() ? value.as_number() : slow::to_number(value); }

// Whether to_int32 is a plain truncation.
inline bool truncates(double d) { return __builtin_fabs(d) < 9.2e18; }

inline std::int32_t to_int32(double d) {
  return truncates(d) ? static_cast<std::int32_t>(static_cast<std::int64_t>(d)) : slow::to_int32(d);
}
inline std::int32_t to_int32(Value value) { return value.is_int() ? value.as_int() : to_int32(to_number(value)); }
inline std::uint32_t to_uint32(double d) { return static_cast<std::uint32_t>(to_int32(d)); }
inline std::uint32_t to_uint32(Value value) { return static_cast<std::uint32_t>(to_int32(value)); }

inline bool to_boolean(Value value) {
  if (value.bits() <= Value::boolean(true).bits()) return value.as_boolean();
  return value.is_int() ? value.as_int() != 0 : slow::to_boolean(value);
}

// Never null: null gives "null".
String* to_string(Value value);
Value to_primitive(Value value, Hint hint = Hint::None);

// What assigning to a variable of the type does. Throws TypeError #1034.
Value coerce(Value value, const Type& type);
// `value is type`.
bool is_type(Value value, const Type& type);

inline bool is_instance(const Cell& cell, const Type& type) {
  const Type& actual = *cell.shape->type;
  const bool is_in_display = type.depth < Type::kDisplaySize && actual.ancestors[type.depth] == &type;
  return is_in_display || actual.is_subtype_of(type);
}

// The shape of a cell, or that of a primitive's class. Throws TypeError #1009 or #1010 for null and undefined.
Shape& shape_of(Value value);
inline const Type& type_of(Value value) { return *shape_of(value).type; }

}  // namespace avm2::vm
