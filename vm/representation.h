// How a value of a known type sits in a register, a slot or a native's argument.
#pragma once

#include <bit>
#include <cstdint>

#include "verifier/type.h"
#include "vm/value.h"

namespace avm2::vm {

using verifier::Type;

enum class Representation : std::uint8_t {
  // A Value's bits. References and Booleans need no other form: a pointer is its own Value, and a Boolean is one of
  // two small numbers, so neither is ever tagged or untagged.
  Boxed,
  Integer,  // An int or uint, extended to 64 bits. So the two compare, index and convert alike.
  Double,
};

inline Representation representation_of(const Type& type) {
  if (type.builtin == verifier::Builtin::Number) return Representation::Double;
  const bool is_integer = type.builtin == verifier::Builtin::Int || type.builtin == verifier::Builtin::Uint;
  return is_integer ? Representation::Integer : Representation::Boxed;
}

inline Value box(Word word, Representation representation) {
  if (representation == Representation::Boxed) return Value::from_bits(word);
  if (representation == Representation::Double) return Value::real(std::bit_cast<double>(word));
  return Value::whole(static_cast<std::int64_t>(word));
}

// As box(), but a whole Number becomes an int: for results that go on to untyped code.
inline Value box_compactly(Word word, Representation representation) {
  if (representation == Representation::Double) return Value::number(std::bit_cast<double>(word));
  return box(word, representation);
}

// The value must already be of a type with that representation.
inline Word unbox(Value value, Representation representation) {
  if (representation == Representation::Boxed) return value.bits();
  if (representation == Representation::Double) return std::bit_cast<Word>(value.as_number());
  return static_cast<Word>(value.is_int() ? value.as_int() : static_cast<std::int64_t>(value.as_double()));
}

}  // namespace avm2::vm
