// Changes to an Array's elements that keep its dense and sparse parts consistent.
#pragma once

#include <cstdint>

#include "vm/objects/array.h"

namespace avm2::builtins::arrays {

struct Entry {
  std::uint32_t index = 0;
  vm::Value value;
};

// Throws RangeError #2108 past 2^32 - 1.
std::uint32_t checked_length(std::uint64_t length);

// The array must be dynamic.
void store(vm::Array& array, std::uint32_t index, vm::Value value);
void resize(vm::Array& array, std::uint32_t length);
// Puts `items` in the place of `count` elements, which must lie within the length. Holes move with the rest.
void replace(vm::Array& array, std::uint32_t start, std::uint32_t count, vm::Args items);
// Appends the elements and holes of `source` from `from` to `to`.
void append_range(vm::Array& array, vm::Array& source, std::uint32_t from, std::uint32_t to);
void reverse(vm::Array& array);

// At least the number of elements past the dense part: it counts named properties, and removed ones for a while.
std::uint32_t sparse_count(const vm::Array& array);
// The elements past the dense part, from `from` to `to`, in ascending order.
vm::Buffer<Entry> sparse_entries(vm::Array& array, std::uint32_t from, std::uint32_t to);

}  // namespace avm2::builtins::arrays
