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
  std::int32_t priority = 0;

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

  [[nodiscard]] bool is_gone() const { return strong == nullptr && (weak == nullptr || *weak == nullptr); }

  // Null if it has gone.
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
  added->priority = priority;
  if (!listeners_.empty() && listeners_.back()->priority < priority) is_out_of_order_ = true;
  listeners_.push_back(added);
  link = added;
  --room_;
}

void ListenerList::remove(const vm::Function& function) {
  if (buckets_.empty()) return;
  Listener*& link = find(function);
  if (link == nullptr) return;
  Listener& removed = *std::exchange(link, link->next_in_bucket);
  removed = {.priority = removed.priority};
}

bool ListenerList::is_empty() {
  while (!listeners_.empty() && listeners_.back()->is_gone()) listeners_.pop_back();
  return listeners_.empty();
}

vm::Buffer<vm::Function*> ListenerList::in_order() {
  drop_gone();
  if (std::exchange(is_out_of_order_, false)) {
    std::stable_sort(listeners_.begin(), listeners_.end(),
                     [](const Listener* left, const Listener* right) { return left->priority > right->priority; });
  }
  vm::Buffer<vm::Function*> functions;
  functions.reserve(listeners_.size());
  for (const Listener* listener : listeners_) {
    if (vm::Function* function = listener->function()) functions.push_into_room(function);
  }
  return functions;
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

void ListenerList::drop_gone() {
  const auto is_gone = [](const Listener* listener) { return listener->is_gone(); };
  listeners_.resize(std::remove_if(listeners_.begin(), listeners_.end(), is_gone) - listeners_.begin());
}

void ListenerList::rehash() {
  drop_gone();
  vm::Buffer<Listener*> buckets;
  buckets.resize(std::bit_ceil(listeners_.size() * 2 + 2));
  for (Listener* listener : listeners_) {
    listener->next_in_bucket = std::exchange(buckets[listener->hash & (buckets.size() - 1)], listener);
  }
  buckets_ = buckets;
  room_ = buckets_.size() - listeners_.size();
}

}  // namespace avm2::builtins
