// The keys of an object's dynamic properties, in the order in which they were added.
#pragma once

#include <cstdint>

#include "vm/heap/buffer.h"
#include "vm/objects/name.h"

namespace avm2::vm {

// A key's position here is its value's position in the object. A removed key leaves a gap until compact().
class KeyTable {
 public:
  static constexpr std::uint32_t kAbsent = ~0U;

  struct Entry {
    Key key;
    std::uint32_t hash = 0;
    bool is_hidden = false;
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
  // Moves the indices to the front, in ascending order, here and in `values`.
  void sort_indices(Value* values);
  [[nodiscard]] bool are_indices_sorted() const { return !has_stray_index_; }

 private:
  void rebuild_index();
  void add_to_index(std::uint32_t position);

  Buffer<Entry> entries_;
  std::uint32_t* index_ = nullptr;  // Open addressing, of positions. Small tables have none.
  std::uint32_t mask_ = 0;
  std::uint32_t gaps_ = 0;
  bool has_stray_index_ = false;
};

}  // namespace avm2::vm
