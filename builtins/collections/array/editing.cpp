// The methods of Array that change it. Those that take a Value work on any object with a length.
#include "builtins/collections/array/editing.h"

#include <cmath>
#include <functional>

#include "builtins/collections/array/sealed.h"
#include "builtins/collections/sequence.h"
#include "vm/objects/properties.h"

namespace avm2::builtins::arrays {
namespace {

using sequences::clamp_position;
using sequences::element;
using sequences::length_of;
using sequences::plain_array;
using sequences::remove_element;
using sequences::set_element;
using vm::Array;
using vm::Object;

Value or_undefined(Value item) { return item.is_hole() ? Value::undefined() : item; }

// An Array of no subclass whose elements all lie in its dense part: the common case, worth a path of its own.
Array* compact_array(Value self) {
  auto* array = vm::cast<Array>(self);
  const bool is_compact = array != nullptr && array->sparse_length <= array->dense.size() && !array->is_sparse &&
                          array->type().builtin == verifier::Builtin::Array;
  return is_compact ? array : nullptr;
}

Array* editable_contents(Object& object, std::uint32_t length) {
  auto* array = vm::cast<Array>(&object);
  return array != nullptr ? plain_array(contents_of(*array), length) : nullptr;
}

// As replace(), through the properties of an object of this length.
void replace_in(Object& object, std::uint32_t length, std::uint32_t start, std::uint32_t count, Args items) {
  if (Array* contents = editable_contents(object, length)) {
    replace(*contents, start, count, items);
    static_cast<Array&>(object).sparse_length = contents->length();
    return;
  }
  const std::uint32_t new_length = checked_length(length - count + items.size());
  const auto added = static_cast<std::uint32_t>(items.size());
  const auto move = [&](std::uint32_t from) { set_element(object, from - count + added, element(object, from)); };
  if (added < count) {
    for (std::uint32_t i = start + count; i < length; ++i) move(i);
    for (std::uint32_t i = new_length; i < length; ++i) remove_element(object, i);
  } else {
    for (std::uint32_t i = length; i > start + count; --i) move(i - 1);
  }
  for (std::uint32_t i = 0; i < added; ++i) set_element(object, start + i, items[i]);
  sequences::set_length(object, new_length);
}

// Flash does not look for a removed hole in the prototypes, unless the array is sparse.
Value take(Object& object, std::uint32_t length, std::uint32_t index) {
  const Array* array = editable_contents(object, length);
  Value taken = Value::undefined();
  if (array == nullptr || array->is_sparse) {
    taken = element(object, index);
  } else if (index < array->dense.size()) {
    taken = or_undefined(array->dense[index]);
  }
  replace_in(object, length, index, 1, {});
  return taken;
}

enum class End : std::uint8_t { Front, Back };

Value take_from(Value self, End end) {
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return Value::undefined();
  const std::uint32_t length = length_of(*object);
  if (length > 0) return take(*object, length, end == End::Front ? 0 : length - 1);
  sequences::set_length(*object, 0);
  return Value::undefined();
}

// Flash pops the last element that was written, even where `new Array(n)` left the length further on.
Value pop_array(Array& array) {
  const std::uint32_t length = array.length();
  if (length == 0) return Value::undefined();
  if (array.is_sparse) {
    Array& contents = contents_of(array);
    const Value last = element(contents, length - 1);
    resize(contents, length - 1);
    array.sparse_length = length - 1;
    return last;
  }
  array.sparse_length = length - 1;
  return array.dense.empty() ? Value::undefined() : or_undefined(array.dense.pop_back());
}

std::uint32_t length_of_any(Value self) { return vm::to_uint32(vm::get_property(self, vm::public_name("length"))); }

std::uint32_t set_length_of_any(Value self, std::uint32_t length) {
  vm::set_property(self, vm::public_name("length"), Value::unsigned_integer(length));
  return length;
}

// Unlike the other generic functions, this one keeps holes.
std::uint32_t generic_unshift(Value self, Args items) {
  const std::uint32_t length = length_of_any(self);
  const auto added = static_cast<std::uint32_t>(items.size());
  for (std::uint32_t i = length; i-- > 0;) {
    const Value from = Value::unsigned_integer(i);
    const Value to = Value::unsigned_integer(i + added);
    if (vm::has_element(self, from)) {
      vm::set_element(self, to, vm::get_element(self, from));
    } else {
      vm::delete_element(self, vm::public_name(""), to);
    }
  }
  for (std::uint32_t i = 0; i < added; ++i) vm::set_element(self, Value::unsigned_integer(i), items[i]);
  return set_length_of_any(self, length + added);
}

// Flash moves holes only in an edit between the first and the last element written. Any other edit reads each later
// element and writes it back, which fills the holes with undefined or with what a prototype has.
void fill_holes_for_edit(Object& object, std::uint32_t length, std::uint32_t start, std::uint32_t count) {
  Array* array = plain_array(object, length);
  if (array == nullptr || length == array->dense.size() || sequences::has_vast_gap(object, start, length)) return;
  if (start + count <= array->dense.size()) {
    const Args up_to_start = array->dense.span().first(std::min(start + 1, array->dense.size()));
    if (!std::all_of(up_to_start.rbegin(), up_to_start.rend(), std::mem_fn(&Value::is_hole))) return;
  }
  for (std::uint32_t i = start; i < length; ++i) store(*array, i, element(object, i));
}

Array* copy_range(Object& object, std::uint32_t length, std::uint32_t from, std::uint32_t to) {
  Array* copy = Array::create();
  if (Array* array = plain_array(object, length)) {
    append_range(*copy, *array, from, to);
  } else {
    for (std::uint32_t i = from; i < to; ++i) copy->dense.push_back(element(object, i));
  }
  return copy;
}

}  // namespace

std::uint32_t push(Array& array, Args items) {
  for (const Value item : items) {
    if (array.is_sparse || array.sparse_length > array.dense.size()) {
      Array& contents = contents_of(array);
      set_element(contents, contents.length(), item);
      array.sparse_length = contents.length();
    } else {
      array.dense.push_back(item);
    }
  }
  return array.length();
}

std::uint32_t generic_push(Value self, Args items) {
  if (Array* array = compact_array(self)) return push(*array, items);
  std::uint32_t length = length_of_any(self);
  for (const Value item : items) vm::set_element(self, Value::unsigned_integer(length++), item);
  return set_length_of_any(self, length);
}

Value pop(Value self) {
  if (auto* array = vm::cast<Array>(self)) return pop_array(*array);
  return take_from(self, End::Back);
}

Value shift(Value self) {
  if (Array* array = compact_array(self); array != nullptr && !array->dense.empty()) {
    const Value first = array->dense[0];
    array->dense.erase(0, 1);
    array->sparse_length = 0;
    return or_undefined(first);
  }
  return take_from(self, End::Front);
}

std::uint32_t unshift(Value self, Args items) {
  auto* array = vm::cast<Array>(self);
  if (array == nullptr) return generic_unshift(self, items);
  const auto new_length = static_cast<std::uint32_t>(array->length() + items.size());
  if (items.size() == 1 && !array->is_sparse && array->sparse_length == 0) {
    const Value item = items[0];
    array->dense.insert(0, {&item, 1});
  } else if (new_length < array->length()) {
    // Flash lets the length wrap around, which leaves only the first few items.
    replace_in(*array, array->length(), 0, array->length(), items.first(new_length));
  } else if (!items.empty()) {
    replace_in(*array, array->length(), 0, 0, items);
  }
  return array->length();
}

Value splice(Value self, Args args) {
  if (args.empty()) return Value::undefined();
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return Value::null();
  const std::uint32_t length = length_of(*object);
  const std::uint32_t start = clamp_position(std::trunc(vm::to_number(args[0])), length);
  std::uint32_t count = length - start;
  if (args.size() > 1) {
    const double wanted = vm::to_number(args[1]);
    count = wanted < 0 ? 0 : std::min(count, vm::to_uint32(wanted));
  }
  fill_holes_for_edit(*object, length, start, count);
  Array* removed = copy_range(*object, length, start, start + count);
  replace_in(*object, length, start, count, args.size() > 2 ? args.subspan(2) : Args());
  return removed;
}

void insert_at(Array& array, std::int32_t index, Value item) {
  const std::uint32_t length = length_of(array);
  const std::uint32_t position = clamp_position(index, length);
  fill_holes_for_edit(array, length, position, 0);
  replace_in(array, length, position, 0, {&item, 1});
}

Value remove_at(Array& array, std::int32_t index) {
  const std::uint32_t length = length_of(array);
  const std::uint32_t position = clamp_position(index, length);
  if (position == length) return Value::undefined();
  fill_holes_for_edit(array, length, position, 1);
  return take(array, length, position);
}

Value generic_reverse(Value self) {
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return self;
  if (auto* array = vm::cast<Array>(self); array != nullptr && contents_of(*array).is_dynamic()) {
    reverse(contents_of(*array));
    return self;
  }
  const std::uint32_t length = length_of(*object);
  for (std::uint32_t i = 0; i < length / 2; ++i) {
    const Value front = element(*object, i);
    const Value back = element(*object, length - 1 - i);
    set_element(*object, i, back);
    set_element(*object, length - 1 - i, front);
  }
  return self;
}

}  // namespace avm2::builtins::arrays
