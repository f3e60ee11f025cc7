#include "builtins/player/events/listener_list.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "vm/objects/name.h"

namespace avm2::builtins {

struct ListenerList::Listener {
  vm::Function* strong = nullptr;
  void** weak = nullptr;               // Leads to the function, or to the object of `weak_method`.
  vm::Routine* weak_method = nullptr;  // Each read of a method makes a new closure, which would be gone at once.
  Listener* next_in_bucket = nullptr;
  std::uint32_t hash = 0;
  Rank rank;
  std::uint64_t removal_time = 0;  // 0 until it is removed. A round that began by then still calls it.

  void hold(vm::Function& function, bool is_weak) {
    auto* owner = function.is_method() ? vm::cast<vm::Object>(function.receiver) : &function;
    if (!is_weak || owner == nullptr) {
      strong = &function;
      return;
    }
    if (function.is_method()) weak_method = function.routine;
    weak = static_cast<void**>(vm::allocate_bytes(sizeof(void*)));
    *weak = owner;
    vm::heap::make_weak(weak);
  }

  [[nodiscard]] bool is_gone() const { return removal_time != 0 || (strong == nullptr && *weak == nullptr); }

  // Null if it has been collected.
  [[nodiscard]] vm::Function* function() const {
    auto* owner = weak != nullptr ? static_cast<vm::Object*>(*weak) : nullptr;
    if (owner == nullptr) return strong;
    return weak_method != nullptr ? vm::Function::bind(*weak_method, owner) : static_cast<vm::Function*>(owner);
  }
};

void ListenerList::add(vm::Function& function, std::int32_t priority, bool is_weak) {
  if (room_ == 0) rehash();
  Listener*& link = find(function);
  if (link != nullptr) return;

  auto* added = vm::create<Listener>();
  added->hold(function, is_weak);
  added->hash = vm::Key::object(function).hash();
  added->rank = {-std::int64_t{priority}, ++clock_};
  if (in_order_ == nullptr) in_order_ = vm::create_container<vm::HeapMap<Rank, Listener*>>();
  in_order_->emplace(added->rank, added);
  listeners_.push_back(added);
  link = added;
  --room_;
}

void ListenerList::remove(const vm::Function& function) {
  if (buckets_.empty()) return;
  Listener*& link = find(function);
  if (link == nullptr) return;
  Listener& removed = *std::exchange(link, link->next_in_bucket);
  removed.removal_time = clock_;
  if (removed.rank.second < round_start_) {
    lingering_.push_back(&removed);
  } else {
    retire(removed);
  }
}

// Lets go of its function too, as `listeners_` may hold it for long.
void ListenerList::retire(Listener& listener) {
  in_order_->erase(listener.rank);
  listener.strong = nullptr;
}

bool ListenerList::is_empty() {
  while (!listeners_.empty() && listeners_.back()->is_gone()) forget(*listeners_.pop_back());
  return listeners_.empty();
}

// As it leaves `listeners_`. One that was removed has been seen to.
void ListenerList::forget(Listener& listener) {
  if (listener.removal_time == 0) retire(listener);
}

ListenerList::Round::Round(ListenerList& list)
    : list_(list), start_(++list.clock_), outer_start_(std::exchange(list.round_start_, start_)) {}

ListenerList::Round::~Round() {
  list_.round_start_ = outer_start_;
  while (outer_start_ == 0 && !list_.lingering_.empty()) list_.retire(*list_.lingering_.pop_back());
}

vm::Function* ListenerList::Round::next() {
  while (list_.in_order_ != nullptr) {
    const auto found = list_.in_order_->upper_bound(latest_);
    if (found == list_.in_order_->end()) break;
    Listener& listener = *found->second;
    latest_ = listener.rank;
    if (listener.rank.second > start_ || (listener.removal_time != 0 && listener.removal_time < start_)) continue;
    if (vm::Function* function = listener.function()) return function;
    list_.retire(listener);
  }
  return nullptr;
}

ListenerList::Listener*& ListenerList::find(const vm::Function& function) {
  const std::uint32_t hash = vm::Key::object(function).hash();
  Listener** link = &buckets_[hash & (buckets_.size() - 1)];
  for (; *link != nullptr; link = &(*link)->next_in_bucket) {
    const vm::Function* held = (*link)->hash == hash ? (*link)->function() : nullptr;
    if (held != nullptr && held->is_same_as(function)) break;
  }
  return *link;
}

void ListenerList::rehash() {
  const auto leaves = [&](Listener* listener) {
    if (!listener->is_gone()) return false;
    forget(*listener);
    return true;
  };
  listeners_.resize(std::remove_if(listeners_.begin(), listeners_.end(), leaves) - listeners_.begin());
  vm::Buffer<Listener*> buckets;
  buckets.resize(std::bit_ceil(listeners_.size() * 2 + 2));
  for (Listener* listener : listeners_) {
    listener->next_in_bucket = std::exchange(buckets[listener->hash & (buckets.size() - 1)], listener);
  }
  buckets_ = buckets;
  room_ = buckets_.size() - listeners_.size();
}

}  // namespace avm2::builtins
