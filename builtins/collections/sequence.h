// Any object seen as a length and numbered elements, for the functions that Array and Vector share or lend out.
#pragma once

#include <algorithm>
#include <cstdint>

#include "builtins/collections/array/storage.h"
#include "builtins/native.h"

namespace avm2::builtins::sequences {

// These may run ActionScript: an overriding `length`, a Proxy, a conversion to a vector's element type.
std::uint32_t length_of(vm::Object& object);
void set_length(vm::Object& object, std::uint32_t length);
void set_element(vm::Object& object, std::uint32_t index, Value value);

inline Value element(vm::Object& object, std::uint32_t index) {
  const auto* array = vm::cast<vm::Array>(&object);
  if (array != nullptr && index < array->dense.size() && !array->dense[index].is_hole()) return array->dense[index];
  return object.behavior().get_key(object, vm::Key::index(index));
}
inline bool has_element(vm::Object& object, std::uint32_t index) {
  return object.behavior().has_key(object, vm::Key::index(index));
}
inline void remove_element(vm::Object& object, std::uint32_t index) {
  object.behavior().remove_key(object, vm::Key::index(index));
}

// The object, if it is an Array whose storage may be used directly: it is not sealed, and neither an override nor a
// callback has made its real length differ from `length`.
inline vm::Array* plain_array(vm::Object& object, std::uint32_t length) {
  auto* array = vm::cast<vm::Array>(&object);
  return array != nullptr && array->length() == length && array->is_dynamic() ? array : nullptr;
}

// A position as slice and its kin take it: negative from the end, and kept within the length.
inline std::uint32_t clamp_position(double position, std::uint32_t length) {
  if (position < 0) position += length;
  return position > 0 ? static_cast<std::uint32_t>(std::min<double>(position, length)) : 0;
}

// Whether the range has so many absent elements that walking through them would look like a hang.
inline bool has_vast_gap(vm::Object& object, std::uint32_t from, std::uint32_t to) {
  constexpr std::uint32_t kVast = 1U << 20;
  const auto* array = vm::cast<vm::Array>(&object);
  return array != nullptr && to - std::clamp(array->dense.size(), from, to) > kVast;
}

// Calls `visit` with each index of the range in turn, but leaves out the absent ones of a vast gap.
template <class Visit>
void for_each_index(vm::Object& object, std::uint32_t from, std::uint32_t to, Visit visit) {
  auto* sparse = has_vast_gap(object, from, to) ? static_cast<vm::Array*>(&object) : nullptr;
  const std::uint32_t walked = sparse != nullptr ? std::max(from, sparse->dense.size()) : to;
  for (std::uint32_t i = from; i < walked; ++i) visit(i);
  if (sparse == nullptr) return;
  for (const arrays::Entry& entry : arrays::sparse_entries(*sparse, walked, to)) visit(entry.index);
}

// Calls `callback(element, index, object)`.
inline Value call_back(vm::Function& callback, Value receiver, Value item, std::uint32_t index, vm::Object& object) {
  return vm::call(&callback, receiver, {item, Value::unsigned_integer(index), &object});
}

// Only `true` itself counts as a callback's yes.
inline bool is_true(Value answer) { return answer.is(Value::boolean(true)); }

// Throws TypeError #1510 if a method, which has its own receiver, is given another.
void check_callback(const vm::Function& callback, Value receiver);

bool every(Value self, vm::Function* callback, Value receiver);
bool some(Value self, vm::Function* callback, Value receiver);
void for_each(Value self, vm::Function* callback, Value receiver);

// Joins with commas what each element's toLocaleString returns.
vm::String* to_locale_string(vm::Object& object);

// The position of the first or last element that is strictly equal to `wanted`, or -1.
std::int32_t find_first(Args elements, Value wanted);
std::int32_t find_last(Args elements, Value wanted);

}  // namespace avm2::builtins::sequences
