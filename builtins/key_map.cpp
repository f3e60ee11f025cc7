// A hash map from keys to values, in the collected heap.
#include "builtins/key_map.h"

#include <algorithm>
#include <bit>

namespace avm2::builtins {

using vm::Key;
using vm::Value;

Key KeyMap::Entry::key() const {
  return weak != nullptr && *weak != nullptr ? Key::object(*static_cast<vm::Cell*>(*weak)) : strong;
}

KeyMap::Entry* KeyMap::find_entry(Key key) const {
  if (slot_count_ == 0) return nullptr;
  const std::uint32_t mask = slot_count_ - 1;
  for (std::uint32_t slot = key.hash() & mask; slots_[slot] != 0; slot = (slot + 1) & mask) {
    Entry& entry = entries_[slots_[slot] - 1];
    if (const Key held = entry.key(); held && held == key) return &entry;
  }
  return nullptr;
}

Value* KeyMap::find(Key key) const {
  Entry* entry = find_entry(key);
  return entry != nullptr ? &entry->value : nullptr;
}

void KeyMap::add(Key key, Value value, bool is_weak) {
  if (entries_.size() >= slot_count_ / 2) rebuild();
  Entry entry{.value = value};
  if (is_weak) {
    entry.weak = static_cast<void**>(vm::allocate_bytes(sizeof(void*)));
    *entry.weak = key.value().as();
    vm::heap::make_weak(entry.weak);
  } else {
    entry.strong = key;
  }
  entries_.push_back(entry);
  link(entries_.size() - 1);
}

void KeyMap::remove(Key key) {
  if (Entry* entry = find_entry(key)) *entry = {};
}

// Takes over the slot of an entry that has gone, or adding and removing one key would make an ever longer chain.
void KeyMap::link(std::uint32_t position) {
  const Key key = entries_[position].key();
  if (!key) return;
  const std::uint32_t mask = slot_count_ - 1;
  std::uint32_t slot = key.hash() & mask;
  while (slots_[slot] != 0 && entries_[slots_[slot] - 1].key()) slot = (slot + 1) & mask;
  slots_[slot] = position + 1;
}

void KeyMap::rebuild() {
  const auto is_gone = [](const Entry& entry) { return !entry.key(); };
  const auto gone = static_cast<std::uint32_t>(std::count_if(entries_.begin(), entries_.end(), is_gone));
  const std::uint32_t count = std::bit_ceil((entries_.size() - gone) * 3 + 8);
  slots_ = vm::create_array<std::uint32_t>(count);  // Before any change, since it may throw.
  slot_count_ = count;
  entries_.resize(std::remove_if(entries_.begin(), entries_.end(), is_gone) - entries_.begin());
  std::fill_n(slots_, count, 0);
  for (std::uint32_t i = 0; i < entries_.size(); ++i) link(i);
}

// It remembers how far it got, or taking the first key out again and again would pass over all the earlier gaps.
std::uint32_t KeyMap::next(std::uint32_t cursor) const {
  std::uint32_t end = cursor;
  while (end < entries_.size() && !entries_[end].key()) {
    Entry& gap = entries_[end];
    if (gap.weak != nullptr) gap = {};  // Lets go of a collected key's value.
    end = gap.value.is_int() ? gap.value.as_int() : end + 1;
  }
  if (end > cursor) entries_[cursor].value = Value::integer(static_cast<std::int32_t>(end));
  return end < entries_.size() ? end + 1 : 0;
}

Key KeyMap::key_at(std::uint32_t cursor) const {
  return cursor - 1 < entries_.size() ? entries_[cursor - 1].key() : Key();
}

Value KeyMap::value_at(std::uint32_t cursor) const {
  return key_at(cursor) ? entries_[cursor - 1].value : Value::undefined();
}

}  // namespace avm2::builtins
