#include "shell/host/runtime/roots.h"

#include "vm/runtime.h"

namespace avm2::embed {
namespace {

struct RootSlots {
  vm::Buffer<vm::Value> values;
};

vm::Buffer<vm::Value>& root_slots() { return vm::runtime().state<RootSlots>().values; }

}  // namespace

std::uint32_t Roots::add(vm::Value value) {
  clear_released();
  vm::Buffer<vm::Value>& slots = root_slots();
  if (free_.empty()) {
    slots.push_back({});
    const std::scoped_lock lock(mutex_);
    if (released_.capacity() < slots.size()) released_.reserve(std::size_t{2} * slots.size());
    free_.push_back(slots.size() - 1);
  }
  const std::uint32_t slot = free_.back();
  free_.pop_back();
  slots[slot] = value;
  return slot;
}

void Roots::clear_released() {
  const std::scoped_lock lock(mutex_);
  for (const std::uint32_t slot : released_) root_slots()[slot] = {};
  free_.insert(free_.end(), released_.begin(), released_.end());
  released_.clear();
}

void Roots::release(std::uint32_t slot) noexcept {
  const std::scoped_lock lock(mutex_);
  released_.push_back(slot);
}

}  // namespace avm2::embed
