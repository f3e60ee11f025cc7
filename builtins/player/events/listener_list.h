// The listeners that one dispatcher has for one type of event and one phase.
#pragma once

#include <cstdint>
#include <utility>

#include "vm/calls/function.h"
#include "vm/heap/allocator.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins {

// Adding a listener, removing one and reaching the next take time logarithmic in their number. Zeroed memory is an
// empty list.
class ListenerList {
  struct Listener;
  using Rank = std::pair<std::int64_t, std::uint64_t>;  // The priority negated, and the time when it was added.

 public:
  // A function that is there already keeps its place. A weak one goes some time after nothing else refers to it or,
  // if it is a method, to its object.
  void add(vm::Function& function, std::int32_t priority, bool is_weak);
  void remove(const vm::Function& function);

  [[nodiscard]] bool is_empty();

  // Goes through the listeners that the list had when it began: highest priority first, then oldest first. It makes no
  // copy, since the first listener may stop the event.
  class Round {
   public:
    explicit Round(ListenerList& list);
    ~Round();
    Round(const Round&) = delete;
    Round& operator=(const Round&) = delete;

    vm::Function* next();  // Null after the last.

   private:
    ListenerList& list_;
    std::uint64_t start_;
    std::uint64_t outer_start_;
    Rank latest_{INT64_MIN, 0};
  };

 private:
  // The link that points at the function's listener, or else the null one that ends its bucket.
  Listener*& find(const vm::Function& function);
  void retire(Listener& listener);
  void forget(Listener& listener);
  void rehash();

  vm::Buffer<Listener*> listeners_;  // Those that have gone stay for a while.
  vm::Buffer<Listener*> buckets_;    // A hash table, of which the size is a power of two.
  std::uint32_t room_ = 0;           // How many more can be added before the table is made anew.
  vm::HeapMap<Rank, Listener*>* in_order_ = nullptr;
  vm::Buffer<Listener*> lingering_;  // Removed, but still in `in_order_` for a round that began before.
  std::uint64_t clock_ = 0;          // It counts additions and rounds.
  std::uint64_t round_start_ = 0;    // Of the innermost round that is under way, or 0.
};

}  // namespace avm2::builtins
