// The common cases of `object[key]`, with no call. False leaves the work to get_element() and set_element().
#pragma once

#include <cstdint>

#include "vm/conversions.h"
#include "vm/objects/array.h"

namespace avm2::vm {

// Larger than any length, so that the bounds check refuses it.
inline constexpr std::uint64_t kNoIndex = ~std::uint64_t{0};

inline std::uint64_t quick_index(double key) {
  const std::int64_t whole = truncate(key);
  return static_cast<double>(whole) == key ? static_cast<std::uint64_t>(whole) : kNoIndex;
}

inline std::uint64_t quick_index(Value key) {
  if (key.is_int()) [[likely]] {
    return static_cast<std::uint64_t>(std::int64_t{key.as_int()});
  }
  return key.is_number() ? quick_index(key.as_double()) : kNoIndex;
}

inline bool try_get_index(const Array& array, std::uint64_t index, Value& result) {
  if (index >= array.dense.size() || array.dense[index].is_hole()) return false;
  result = array.dense[index];
  return true;
}

inline bool try_set_index(Array& array, std::uint64_t index, Value value) {
  if (index < array.dense.size()) [[likely]] {
    array.dense[index] = value;
    return true;
  }
  if (index != array.dense.size() || !array.dense.has_room() || array.is_sparse) return false;
  array.dense.push_into_room(value);
  return true;
}

inline Value box_element(Value element) { return element; }
inline Value box_element(double element) { return Value::real(element); }
inline Value box_element(std::int32_t element) { return Value::integer(element); }
inline Value box_element(std::uint32_t element) { return Value::unsigned_integer(element); }

template <class Element>
bool try_get_index(const Vector<Element>& vector, std::uint64_t index, Value& result) {
  if (index >= vector.elements.size()) return false;
  result = box_element(vector.elements[index]);
  return true;
}

template <class Element>
[[gnu::always_inline]] inline bool try_set_index(Vector<Element>& vector, std::uint64_t index, Value value) {
  if (index >= vector.elements.size()) return false;
  if constexpr (std::is_same_v<Element, Value>) {
    const Type* element_type = vector.type().element;
    Word word = 0;
    if (element_type == nullptr || !coerce_quickly(value, *element_type, word)) return false;
    vector.elements[index] = Value::from_bits(word);
  } else if constexpr (std::is_same_v<Element, double>) {
    if (!value.is_number()) return false;
    vector.elements[index] = value.as_number();
  } else {
    if (!value.is_int()) return false;
    vector.elements[index] = static_cast<Element>(value.as_int());
  }
  return true;
}

// Calls `access` with the array or vector that the value is.
template <class Access>
[[gnu::always_inline]] inline bool with_sequence(Value object, Access access) {
  if (!object.is_cell()) return false;
  const Kind kind = object.as()->shape->kind;
  if (kind == Kind::Array) [[likely]] {
    return access(*object.as<Array>());
  }
  if (kind == Kind::VectorNumber) return access(*object.as<NumberVector>());
  if (kind == Kind::VectorObject) return access(*object.as<ObjectVector>());
  if (kind == Kind::VectorInt) return access(*object.as<IntVector>());
  return kind == Kind::VectorUint && access(*object.as<UintVector>());
}

[[gnu::always_inline]] inline bool try_get_index(Value object, std::uint64_t index, Value& result) {
  return with_sequence(object, [&](const auto& sequence) { return try_get_index(sequence, index, result); });
}

[[gnu::always_inline]] inline bool try_set_index(Value object, std::uint64_t index, Value value) {
  return with_sequence(object, [&](auto& sequence) { return try_set_index(sequence, index, value); });
}

// Whether a number under this name is an index.
inline bool names_index(const verifier::Name& name) {
  return name.takes_local && name.has_public && !name.takes_namespace && !name.is_attribute;
}

}  // namespace avm2::vm
