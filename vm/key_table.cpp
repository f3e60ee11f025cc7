#include "vm/key_table.h"

#include <bit>

namespace avm2::vm {
namespace {

constexpr std::uint32_t kMaxUnindexed = 8;

}  // namespace

KeyTable* KeyTable::copy_of(const KeyTable* table) {
  auto* copy = create<KeyTable>();
  if (table != nullptr) {
    copy->entries_.append(table->entries_.span());
    copy->rebuild_index();
  }
  return copy;
}

std::uint32_t KeyTable::find(Key key) const {
  const std::uint32_t hash = key.hash();
  const auto holds_key = [&](std::uint32_t position) {
    return entries_[position].hash == hash && entries_[position].key == key;
  };
  if (index_ == nullptr) {
    for (std::uint32_t position = 0; position < size(); ++position) {
      if (holds_key(position)) return position;
    }
    return kAbsent;
  }
  for (std::uint32_t probe = hash;; ++probe) {
    const std::uint32_t position = index_[probe & mask_];
    if (position == kAbsent || holds_key(position)) return position;
  }
}

void KeyTable::add(Key key) {
  entries_.push_back({key, key.hash()});
  if (index_ != nullptr && size() <= mask_ / 2) {
    add_to_index(size() - 1);
  } else {
    rebuild_index();
  }
}

void KeyTable::remove(std::uint32_t position) {
  entries_[position].key = {};
  ++gaps_;
}

void KeyTable::compact(Value* values) {
  std::uint32_t kept = 0;
  for (std::uint32_t position = 0; position < size(); ++position) {
    if (!entries_[position].key) continue;
    values[kept] = std::exchange(values[position], Value());
    entries_[kept++] = entries_[position];
  }
  entries_.resize(kept);
  gaps_ = 0;
  rebuild_index();
}

void KeyTable::rebuild_index() {
  index_ = nullptr;
  if (size() <= kMaxUnindexed) return;
  const std::uint32_t capacity = std::bit_ceil(size() * 2 + 2);
  index_ = create_array<std::uint32_t>(capacity);
  mask_ = capacity - 1;
  std::fill_n(index_, capacity, kAbsent);
  for (std::uint32_t position = 0; position < size(); ++position) {
    if (entries_[position].key) add_to_index(position);
  }
}

void KeyTable::add_to_index(std::uint32_t position) {
  std::uint32_t probe = entries_[position].hash;
  while (index_[probe & mask_] != kAbsent) ++probe;
  index_[probe & mask_] = position;
}

}  // namespace avm2::vm
