// The listeners that one dispatcher has for one type of event and one phase.
#pragma once

#include <cstdint>

#include "vm/calls/function.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins {

// Adding and removing take constant time on average. Zeroed memory is an empty list.
class ListenerList {
 public:
  // A function that is there already keeps its place. A weak one goes some time after nothing else refers to it or,
  // if it is a method, to its object.
  void add(vm::Function& function, std::int32_t priority, bool is_weak);
  void remove(const vm::Function& function);

  [[nodiscard]] bool is_empty();
  // A copy: highest priority first, then oldest first.
  [[nodiscard]] vm::Buffer<vm::Function*> in_order();

 private:
  struct Listener;

  // The link that points at the function's listener, or else the null one that ends its bucket.
  Listener*& find(const vm::Function& function);
  void drop_gone();
  void rehash();

  vm::Buffer<Listener*> listeners_;  // Those that have gone stay for a while.
  vm::Buffer<Listener*> buckets_;    // A hash table, of which the size is a power of two.
  std::uint32_t room_ = 0;           // How many more can be added before the table is made anew.
  bool is_out_of_order_ = false;
};

}  // namespace avm2::builtins
