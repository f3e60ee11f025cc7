// Lets a standard container keep its nodes in the collected heap, so that an object can own one.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "vm/heap/heap.h"

namespace avm2::vm {

template <class T>
struct HeapAllocator {
  using value_type = T;

  HeapAllocator() = default;
  template <class Other>
  explicit HeapAllocator(const HeapAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(vm::allocate(count * sizeof(T))); }
  void deallocate(T* /*block*/, std::size_t /*count*/) {}

  bool operator==(const HeapAllocator&) const = default;
};

template <class Key>
using HeapSet = std::set<Key, std::less<>, HeapAllocator<Key>>;
template <class Key, class Mapped>
using HeapMap = std::map<Key, Mapped, std::less<>, HeapAllocator<std::pair<const Key, Mapped>>>;

// Its destructor never runs, and would have nothing to free.
template <class Container>
Container* create_container() {
  return new (allocate(sizeof(Container))) Container();
}

}  // namespace avm2::vm
