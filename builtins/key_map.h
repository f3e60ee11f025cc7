// A hash map from keys to values, in the collected heap. Unlike an object's properties, it can hold a key weakly.
#pragma once

#include <cstdint>

#include "vm/heap/buffer.h"
#include "vm/objects/name.h"

namespace avm2::builtins {

// Zeroed memory is an empty map. Entries keep the order in which they were added.
class KeyMap {
 public:
  [[nodiscard]] vm::Value* find(vm::Key key) const;  // Null if absent.
  // A weak key must be an object. Its entry goes some time after nothing else refers to it.
  void add(vm::Key key, vm::Value value, bool is_weak = false);
  void remove(vm::Key key);

  // As Object::next_dynamic and its kin.
  [[nodiscard]] std::uint32_t next(std::uint32_t cursor) const;
  [[nodiscard]] vm::Key key_at(std::uint32_t cursor) const;
  [[nodiscard]] vm::Value value_at(std::uint32_t cursor) const;

 private:
  struct Entry {
    vm::Key strong;
    void** weak = nullptr;  // The collector clears what this points at, but does not follow it.
    vm::Value value;        // Of an entry that has gone: null, or the end of the gap that it starts.

    [[nodiscard]] vm::Key key() const;  // No key if it has been removed or collected.
  };

  [[nodiscard]] Entry* find_entry(vm::Key key) const;
  void link(std::uint32_t position);
  void rebuild();

  vm::Buffer<Entry> entries_;
  std::uint32_t* slots_ = nullptr;  // Open addressing: positions in entries_, plus one.
  std::uint32_t slot_count_ = 0;    // A power of two, and at least twice the number of entries.
};

}  // namespace avm2::builtins
