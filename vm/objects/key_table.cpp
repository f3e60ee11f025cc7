#include "vm/objects/key_table.h"

#include <bit>
#include <tuple>
#include <vector>

namespace avm2::vm {
namespace {

constexpr std::uint32_t kMaxUnindexed = 8;

std::uint32_t rank_of(Key key) { return key.is_index() ? key.as_index() : Key::kMaxIndex + 1; }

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
  if (key.is_index() && size() > 0 && rank_of(entries_.back().key) > rank_of(key)) has_stray_index_ = true;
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

void KeyTable::sort_indices(Value* values) {
  std::vector<std::pair<Entry, Value>> sorted;  // Nothing is allocated in the heap while this holds the only copy.
  sorted.reserve(size());
  for (std::uint32_t position = 0; position < size(); ++position) {
    sorted.emplace_back(entries_[position], values[position]);
  }
  std::stable_sort(sorted.begin(), sorted.end(), [](const auto& left, const auto& right) {
    return rank_of(left.first.key) < rank_of(right.first.key);
  });
  for (std::uint32_t position = 0; position < size(); ++position) {
    std::tie(entries_[position], values[position]) = sorted[position];
  }
  has_stray_index_ = false;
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
