// The methods of Array that leave it as it is. They work on any object with a length.
#include "builtins/collections/array/reading.h"

#include "builtins/collections/array/editing.h"
#include "builtins/collections/array/sealed.h"
#include "builtins/collections/sequence.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"
#include "vm/runtime.h"

namespace avm2::builtins::arrays {
namespace {

using sequences::call_back;
using sequences::clamp_position;
using sequences::element;
using sequences::length_of;
using sequences::plain_array;
using vm::Array;
using vm::Object;

bool has_holes(Args elements) {
  return std::any_of(elements.begin(), elements.end(), [](Value item) { return item.is_hole(); });
}

// The first `count` elements, if the object is an Array that holds them densely.
std::optional<Args> dense_prefix(Object& object, std::uint32_t count) {
  const auto* array = vm::cast<Array>(&object);
  if (array == nullptr || count > array->dense.size()) return std::nullopt;
  return array->dense.span().first(count);
}

void append_all(Array& result, Array& source) {
  const std::uint32_t length = length_of(source);
  if (Array* plain = plain_array(contents_of(source), length)) return append_range(result, *plain, 0, length);
  for (std::uint32_t i = 0; i < length; ++i) {
    const Value item = element(source, i);
    push(result, {&item, 1});
  }
}

// Whether a search that has taken this many steps should go on by the keys of the range that is left. That reads every
// key, so it first takes as many steps as there are keys.
bool should_jump_gap(Object& object, std::uint32_t steps, std::uint32_t from, std::uint32_t to, Value wanted) {
  return sequences::has_vast_gap(object, from, to) && steps >= sparse_count(static_cast<Array&>(object)) &&
         !wanted.is_undefined();
}

// The indices of the range at which `wanted` stands, first and last; both -1 if there are none. For a range with a
// vast gap, and a value that an absent element does not equal.
std::pair<std::int32_t, std::int32_t> find_across_gap(Object& object, std::uint32_t from, std::uint32_t to,
                                                      Value wanted) {
  std::pair<std::int32_t, std::int32_t> found{-1, -1};
  sequences::for_each_index(object, from, to, [&](std::uint32_t index) {
    if (!vm::strict_equals(element(object, index), wanted)) return;
    found.second = static_cast<std::int32_t>(index);
    if (found.first == -1) found.first = found.second;
  });
  return found;
}

}  // namespace

vm::String* join(Value self, Value separator) {
  vm::runtime().check_native_stack();
  const vm::String* between = separator.is_undefined() ? vm::String::from_unit(u',') : vm::to_string(separator);
  auto* object = vm::cast<Object>(self);
  const std::uint32_t length =
      object != nullptr ? length_of(*object) : vm::to_uint32(vm::get_property(self, vm::public_name("length")));
  if (std::uint64_t{length} * between->length() > vm::String::kMaxLength) vm::throw_too_long();
  vm::StringBuilder text;
  const auto append = [&](std::uint32_t i) {
    const Value item = object != nullptr ? element(*object, i) : vm::get_element(self, Value::unsigned_integer(i));
    if (i > 0) text.append(*between);
    if (!item.is_nullish()) text.append(*vm::to_string(item));
  };
  if (object != nullptr && between->length() == 0) {
    sequences::for_each_index(*object, 0, length, append);
  } else {
    for (std::uint32_t i = 0; i < length; ++i) append(i);
  }
  return text.finish();
}

Array* concat(Value self, Args items) {
  const auto dense_size = [](Value item) -> std::size_t {
    const auto* array = vm::cast<Array>(item);
    return array != nullptr ? array->dense.size() : 1;
  };
  std::size_t expected = dense_size(self);
  for (const Value item : items) expected += dense_size(item);
  Array* result = Array::create();
  result->dense.reserve(expected);
  // Flash leaves out a receiver that is no Array.
  if (auto* array = vm::cast<Array>(self)) append_all(*result, *array);
  for (const Value& item : items) {
    if (auto* array = vm::cast<Array>(item)) {
      append_all(*result, *array);
    } else {
      push(*result, {&item, 1});
    }
  }
  return result;
}

Array* slice(Value self, Value start, Value end) {
  const double first = vm::to_number(start);
  const double limit = vm::to_number(end);
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return nullptr;
  const std::uint32_t length = length_of(*object);
  const std::uint32_t from = clamp_position(first, length);
  const std::uint32_t to = std::max(from, clamp_position(limit, length));
  if (const auto dense = dense_prefix(*object, to); dense && !has_holes(dense->subspan(from))) {
    return Array::create(dense->subspan(from));
  }
  Array* result = Array::create();
  resize(*result, to - from);
  sequences::for_each_index(*object, from, to, [&](std::uint32_t i) { store(*result, i - from, element(*object, i)); });
  return result;
}

std::int32_t index_of(Value self, Value wanted, Value from) {
  const std::int32_t position = vm::to_int32(from);
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return -1;
  const std::uint32_t length = length_of(*object);
  const std::uint32_t start = clamp_position(position, length);
  if (const auto dense = dense_prefix(*object, length)) {
    const Args searched = dense->subspan(start);
    const std::int32_t found = sequences::find_first(searched, wanted);
    // A hole may equal `wanted` too: as undefined, or through a prototype.
    if (!has_holes(found < 0 ? searched : searched.first(found))) {
      return found < 0 ? found : found + static_cast<std::int32_t>(start);
    }
  }
  for (std::uint32_t i = start; i < length; ++i) {
    if (should_jump_gap(*object, i - start, i, length, wanted))
      return find_across_gap(*object, i, length, wanted).first;
    if (vm::strict_equals(element(*object, i), wanted)) return static_cast<std::int32_t>(i);
  }
  return -1;
}

std::int32_t last_index_of(Value self, Value wanted, Value from) {
  const std::int32_t position = vm::to_int32(from);
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return -1;
  const std::uint32_t length = length_of(*object);
  const std::uint32_t start = clamp_position(position, length);
  const std::uint32_t end = start < length ? start + 1 : length;
  if (const auto dense = dense_prefix(*object, end)) {
    const std::int32_t found = sequences::find_last(*dense, wanted);
    if (!has_holes(dense->subspan(found + 1))) return found;
  }
  for (std::uint32_t i = end; i-- > 0;) {
    if (should_jump_gap(*object, end - i, 0, i, wanted)) return find_across_gap(*object, 0, i + 1, wanted).second;
    if (vm::strict_equals(element(*object, i), wanted)) return static_cast<std::int32_t>(i);
  }
  return -1;
}

Array* filter(Value self, vm::Function* callback, Value receiver) {
  Array* result = Array::create();
  auto* object = vm::cast<Object>(self);
  if (object == nullptr || callback == nullptr) return result;
  sequences::check_callback(*callback, receiver);
  const std::uint32_t length = length_of(*object);
  for (std::uint32_t i = 0; i < length; ++i) {
    const Value item = element(*object, i);
    if (sequences::is_true(call_back(*callback, receiver, item, i, *object))) result->dense.push_back(item);
  }
  return result;
}

Array* map(Value self, vm::Function* callback, Value receiver) {
  Array* result = Array::create();
  auto* object = vm::cast<Object>(self);
  if (object == nullptr || callback == nullptr) return result;
  const std::uint32_t length = length_of(*object);
  for (std::uint32_t i = 0; i < length; ++i) {
    result->dense.push_back(call_back(*callback, receiver, element(*object, i), i, *object));
  }
  return result;
}

}  // namespace avm2::builtins::arrays
