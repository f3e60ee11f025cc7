// Changes to an Array's elements that keep its dense and sparse parts consistent.
#include "builtins/collections/array/storage.h"

#include <algorithm>
#include <limits>
#include <string>

#include "builtins/collections/splice.h"
#include "vm/errors.h"
#include "vm/objects/class.h"
#include "vm/objects/key_table.h"

namespace avm2::builtins::arrays {
namespace {

using vm::Array;
using vm::Buffer;
using vm::Key;
using vm::Value;

constexpr std::uint32_t kMaxLength = std::numeric_limits<std::uint32_t>::max();
// A write this far past the dense part still extends it.
constexpr std::uint32_t kMaxGap = 128;
// A length up to this is taken as a promise that the elements will follow.
constexpr std::uint32_t kMaxPromisedLength = 1U << 20;
// A sparse element costs several times the memory of a hole, so an array turns dense at one element in this many.
constexpr std::uint32_t kHolesPerElement = 8;
constexpr std::uint32_t kMaxDenseLength = vm::kMaxBufferBytes / sizeof(Value);

Buffer<Entry> look_up_range(Array& array, std::uint32_t from, std::uint32_t to) {
  Buffer<Entry> entries;
  for (std::uint32_t i = from; i < to; ++i) {
    const Value value = array.behavior().own_value(array, Key::index(i));
    if (!value.is_hole()) entries.push_back({i, value});
  }
  return entries;
}

Buffer<Entry> take_sparse(Array& array, std::uint32_t from) {
  const Buffer<Entry> entries = sparse_entries(array, from, kMaxLength);
  for (const Entry& entry : entries) array.remove_dynamic(Key::index(entry.index));
  if (from <= array.dense.size()) array.is_sparse = false;
  return entries;
}

void make_dense(Array& array) {
  array.dense.reserve(array.length());  // Before any element is taken out, since it may throw.
  const Buffer<Entry> entries = take_sparse(array, 0);
  array.dense.resize(array.length(), Value::hole());
  for (const Entry& entry : entries) array.dense[entry.index] = entry.value;
}

bool dense_can_reach(const Array& array, std::uint32_t index) {
  if (array.is_sparse) return false;
  const bool is_promised = index < array.sparse_length && index < kMaxPromisedLength;
  return is_promised || index - array.dense.size() <= kMaxGap;
}

void store_sparse(Array& array, std::uint32_t index, Value value) {
  array.set_dynamic(Key::index(index), value);
  array.is_sparse = true;
  array.sparse_length = std::max(array.sparse_length, index + 1);
  const std::uint32_t span = array.sparse_length - array.dense.size();
  if (span / kHolesPerElement < sparse_count(array) && array.sparse_length < kMaxDenseLength) make_dense(array);
}

void truncate(Array& array, std::uint32_t length) {
  const std::uint32_t old_length = array.length();
  if (array.is_sparse && old_length - length < sparse_count(array)) {
    for (std::uint32_t i = length; i < old_length; ++i) array.remove_dynamic(Key::index(i));
  } else {
    take_sparse(array, length);
  }
  if (length < array.dense.size()) array.dense.resize(length);
}

// Flash's pop and reverse tell holes that were never reached from those that a longer length added.
void extend(Array& array, std::uint32_t length) {
  if (array.is_sparse) return;
  if (array.length() == 0) {
    if (length <= kMaxPromisedLength) array.dense.reserve(length);
  } else if (length - array.dense.size() <= kMaxPromisedLength) {
    array.dense.resize(length, Value::hole());
  } else {
    array.is_sparse = true;
  }
}

}  // namespace

std::uint32_t checked_length(std::uint64_t length) {
  if (length > kMaxLength) {
    // avmshell's words. The player's table has a message about scenes under this number.
    const std::string message = "Error #2108: The value " + std::to_string(length) + " is not a valid Array length.";
    vm::throw_value(
        vm::construct(&vm::builtin_class(vm::kRangeError), {vm::String::from_utf8(message), Value::integer(2108)}));
  }
  return static_cast<std::uint32_t>(length);
}

std::uint32_t sparse_count(const Array& array) { return array.shape->keys != nullptr ? array.shape->keys->size() : 0; }

Buffer<Entry> sparse_entries(Array& array, std::uint32_t from, std::uint32_t to) {
  Buffer<Entry> entries;
  if (!array.is_sparse) return entries;
  from = std::max(from, array.dense.size());
  to = std::max(from, std::min(to, array.length()));
  if (to - from < sparse_count(array)) return look_up_range(array, from, to);
  for (std::uint32_t cursor = array.next_dynamic(0); cursor != 0; cursor = array.next_dynamic(cursor)) {
    const Key key = array.dynamic_key(cursor);
    if (key.is_index() && key.as_index() >= from && key.as_index() < to) {
      entries.push_back({key.as_index(), array.dynamic_value(cursor)});
    }
  }
  std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.index < b.index; });
  return entries;
}

void store(Array& array, std::uint32_t index, Value value) {
  if (index < array.dense.size()) {
    array.dense[index] = value;
  } else if (dense_can_reach(array, index)) {
    array.dense.resize(index, Value::hole());
    array.dense.push_back(value);
  } else {
    store_sparse(array, index, value);
  }
}

void resize(Array& array, std::uint32_t length) {
  if (length < array.length()) {
    truncate(array, length);
  } else if (length > array.length()) {
    extend(array, length);
  }
  array.sparse_length = length;
}

void replace(Array& array, std::uint32_t start, std::uint32_t count, vm::Args items) {
  const std::uint32_t length = checked_length(array.length() - count + items.size());
  const auto added = static_cast<std::uint32_t>(items.size());
  const Buffer<Entry> later = array.is_sparse ? take_sparse(array, start) : Buffer<Entry>();
  if (start <= array.dense.size()) {
    sequences::splice(array.dense, start, std::min(count, array.dense.size() - start), items);
    array.sparse_length = length;
  } else {
    array.sparse_length = length;
    for (std::uint32_t i = 0; i < added; ++i) store(array, start + i, items[i]);
  }
  for (const Entry& entry : later) {
    if (entry.index - start >= count) store(array, entry.index - count + added, entry.value);
  }
}

void append_range(Array& array, Array& source, std::uint32_t from, std::uint32_t to) {
  const std::uint32_t start = array.length();
  const std::uint32_t length = checked_length(std::uint64_t{start} + (to - from));
  const std::uint32_t dense_end = std::clamp(source.dense.size(), from, to);
  if (from < dense_end && start == array.dense.size()) {
    array.dense.append(source.dense.span().subspan(from, dense_end - from));
  } else {
    for (std::uint32_t i = from; i < dense_end; ++i) {
      if (!source.dense[i].is_hole()) store(array, start + (i - from), source.dense[i]);
    }
  }
  if (dense_end < to) {
    for (const Entry& entry : sparse_entries(source, from, to)) store(array, start + (entry.index - from), entry.value);
  }
  array.sparse_length = length;
}

void reverse(Array& array) {
  if (!array.is_sparse) {
    std::reverse(array.dense.begin(), array.dense.end());
    return;
  }
  const std::uint32_t last = array.length() - 1;
  array.sparse_length = array.length();
  const Buffer<Entry> sparse = take_sparse(array, 0);
  const Buffer<Value> dense = std::exchange(array.dense, {});
  for (const Entry& entry : sparse) store(array, last - entry.index, entry.value);
  for (std::uint32_t i = 0; i < dense.size(); ++i) {
    if (!dense[i].is_hole()) store(array, last - i, dense[i]);
  }
}

}  // namespace avm2::builtins::arrays
