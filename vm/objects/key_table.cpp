#include "vm/objects/key_table.h"

#include <bit>
#include <tuple>
#include <vector>

namespace avm2::vm {
namespace {

constexpr std::uint32_t kMaxUnindexed = 8;
constexpr std::uint32_t kMaxAlwaysSorted = 64;

std::uint32_t rank_of(Key key) { return key.is_index() ? key.as_index() : Key::kMaxIndex + 1; }
std::uint32_t rank_of(const KeyTable::Entry& entry) { return entry.key ? rank_of(entry.key) : entry.hash; }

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
  if (key.is_index()) {  // A map that was filled from 0 upwards needs no search.
    if (key.as_index() < size() && entries_[key.as_index()].key.is(key)) return key.as_index();
    if (!has_had_index_) return kAbsent;
  }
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
    const std::uint32_t slot = index_[probe & mask_];
    if (slot == kAbsent) return kAbsent;
    if ((slot ^ hash) <= mask_ && holds_key(slot & mask_)) return slot & mask_;
  }
}

void KeyTable::add(Key key) {
  has_had_index_ = has_had_index_ || key.is_index();
  if (size() > 0 && rank_of(entries_.back()) > rank_of(key)) has_stray_index_ = true;
  entries_.push_back({key, key.hash()});
  if (index_ != nullptr && size() <= mask_ / 2) {
    add_to_index(size() - 1);
  } else {
    rebuild_index();
  }
  if (order_ != nullptr) order_->insert(place_in_order(size() - 1));
}

void KeyTable::remove(std::uint32_t position) {
  if (order_ != nullptr) order_->erase(place_in_order(position));
  entries_[position] = {.hash = rank_of(entries_[position].key)};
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
  size_when_sorted_ = 0;
  const bool had_tree = std::exchange(order_, nullptr) != nullptr;
  rebuild_index();
  if (had_tree) build_tree();  // A loop may be following it.
}

void KeyTable::put_in_order(Value* values) {
  const bool has_grown_much = size() - size_when_sorted_ > size_when_sorted_ / 8;
  size() <= kMaxAlwaysSorted || has_grown_much ? sort(values) : build_tree();
}

void KeyTable::build_tree() {
  auto* order = create_container<HeapSet<std::uint64_t>>();
  for (std::uint32_t position = 0; position < size(); ++position) {
    if (entries_[position].key) order->insert(order->end(), place_in_order(position));
  }
  order_ = order;
}

std::uint64_t KeyTable::place_in_order(std::uint32_t position) const {
  return std::uint64_t{rank_of(entries_[position])} << 32 | position;
}

std::uint32_t KeyTable::next(std::uint32_t cursor) {
  if (cursor > size()) return 0;
  if (order_ != nullptr) return next_by_tree(cursor);
  for (std::uint32_t position = skip_gaps(cursor); position < size(); position = skip_gaps(position + 1)) {
    if (entries_[position].is_hidden == 0) return position + 1;
  }
  return 0;
}

std::uint32_t KeyTable::next_by_tree(std::uint32_t cursor) const {
  auto place = cursor == 0 ? order_->begin() : order_->upper_bound(place_in_order(cursor - 1));
  for (; place != order_->end(); ++place) {
    const auto position = static_cast<std::uint32_t>(*place);
    if (entries_[position].is_hidden == 0) return position + 1;
  }
  return 0;
}

// It remembers how far it got, or taking the first key out again and again would pass over all the earlier gaps.
std::uint32_t KeyTable::skip_gaps(std::uint32_t start) {
  std::uint32_t end = start;
  while (end < size() && !entries_[end].key) end = std::max<std::uint32_t>(end + 1, entries_[end].gaps_end);
  if (end > start) entries_[start].gaps_end = end;
  return end;
}

void KeyTable::sort(Value* values) {
  if (gaps_ > 0) compact(values);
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
  size_when_sorted_ = size();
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

// Takes over the slot of a gap, or adding and removing one key would make an ever longer chain.
void KeyTable::add_to_index(std::uint32_t position) {
  const auto is_taken = [&](std::uint32_t slot) {
    return slot != kAbsent && (gaps_ == 0 || entries_[slot & mask_].key);
  };
  const std::uint32_t hash = entries_[position].hash;
  std::uint32_t probe = hash;
  while (is_taken(index_[probe & mask_])) ++probe;
  index_[probe & mask_] = (hash & ~mask_) | position;
}

}  // namespace avm2::vm
