// The keys of an object's dynamic properties.
//
// They are stored in the order in which they were added, but `for in` must give the indices first, in ascending order.
// As a rule the table is sorted when such a loop starts. Where loops start again and again between a few additions,
// sorting would be paid for each time, so the table keeps a search tree of its order instead.
#pragma once

#include <cstdint>

#include "vm/heap/allocator.h"
#include "vm/heap/buffer.h"
#include "vm/objects/name.h"

namespace avm2::vm {

// A key's position here is its value's position in the object. A removed key leaves a gap until compact().
class KeyTable {
 public:
  static constexpr std::uint32_t kAbsent = ~0U;

  struct Entry {
    Key key;
    std::uint32_t hash = 0;  // Of a gap: the rank that its key had.
    std::uint32_t is_hidden : 1 = 0;
    std::uint32_t gaps_end : 31 = 0;  // Of a gap: all from here up to this position are known to be gaps.
  };

  static KeyTable* copy_of(const KeyTable* table);

  [[nodiscard]] std::uint32_t size() const { return entries_.size(); }
  [[nodiscard]] bool is_mostly_gaps() const { return gaps_ > size() / 2; }
  Entry& operator[](std::uint32_t position) const { return entries_[position]; }

  [[nodiscard]] std::uint32_t find(Key key) const;
  void add(Key key);
  void remove(std::uint32_t position);
  // Closes the gaps here and in `values`.
  void compact(Value* values);

  [[nodiscard]] bool is_in_order() const { return !has_stray_index_ || order_ != nullptr; }
  // This may move keys, and `values` with them.
  void put_in_order(Value* values);
  // As Object::next_dynamic.
  std::uint32_t next(std::uint32_t cursor);

 private:
  [[nodiscard]] std::uint64_t place_in_order(std::uint32_t position) const;
  [[nodiscard]] std::uint32_t next_by_tree(std::uint32_t cursor) const;
  std::uint32_t skip_gaps(std::uint32_t start);
  void sort(Value* values);
  void build_tree();
  void rebuild_index();
  void add_to_index(std::uint32_t position);

  Buffer<Entry> entries_;
  // Open addressing. A slot has a position in the bits of `mask_`, and in the others those of the key's hash, so that
  // most wrong keys are passed over unread. Small tables have none.
  std::uint32_t* index_ = nullptr;
  HeapSet<std::uint64_t>* order_ = nullptr;  // Each key's place_in_order().
  std::uint32_t mask_ = 0;
  std::uint32_t gaps_ = 0;
  std::uint32_t size_when_sorted_ = 0;
  bool has_had_index_ = false;
  bool has_stray_index_ = false;
};

}  // namespace avm2::vm
