// The collected heap.
//
// The collector scans the C++ stack, the live registers, the Runtime and what they lead to. It does not scan malloc
// memory or static data, so a std::vector<Value> or a static String* keeps nothing alive: use Buffer, or
// Runtime::keep. A pointer in the heap must point at the start of an allocation. Destructors never run.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <type_traits>
#include <utility>

namespace avm2::vm {

struct HeapOptions {
  std::size_t max_bytes = 0;        // 0: no limit.
  std::uint32_t collect_every = 0;  // Allocations between forced collections, to find missing roots. 0: never.
  bool owns_process = false;        // There is no host, so advice on memory may cover more than the heap.
};

// The heap is full. Programs cannot catch it.
struct OutOfMemory : std::bad_alloc {
  OutOfMemory();

  std::shared_ptr<const std::string> stack;  // Where the program was, as format_trace() gives it. May be null.
};

namespace heap {

inline constexpr std::size_t kGranule = 16;
inline constexpr std::size_t kSmallLimit = 256;

using FreeLists = std::array<void*, kSmallLimit / kGranule + 1>;
inline FreeLists scanned_lists;
inline FreeLists unscanned_lists;

void* allocate_slowly(std::size_t bytes, bool scanned);

// Null where that would take a call into the collector.
inline void* take(FreeLists& lists, std::size_t bytes) {
  if (bytes > kSmallLimit) return nullptr;
  void*& head = lists[(bytes + kGranule - 1) / kGranule];
  void* block = head;
  if (block != nullptr) head = std::exchange(*static_cast<void**>(block), nullptr);
  return block;
}

// `push_roots` is called at each collection, to report the roots with add_roots().
void start(const HeapOptions& options, void (*push_roots)());
void stop();
void add_roots(const void* begin, const void* end);

void collect();
std::size_t bytes_in_use();

// Calls `cleanup(allocation)` some time after it has become unreachable. It must not run ActionScript.
void on_collection(void* allocation, void (*cleanup)(void*));
// `*link`, which must lie in unscanned memory of this heap, becomes null once what it points at is unreachable.
void make_weak(void** link);

}  // namespace heap

// Zeroed, and scanned for pointers.
inline void* allocate(std::size_t bytes) {
  void* block = heap::take(heap::scanned_lists, bytes);
  return block != nullptr ? block : heap::allocate_slowly(bytes, true);
}

// Neither zeroed nor scanned: for characters and numbers.
inline void* allocate_bytes(std::size_t bytes) {
  void* block = heap::take(heap::unscanned_lists, bytes);
  return block != nullptr ? block : heap::allocate_slowly(bytes, false);
}

template <class T, class... Fields>
T* create(Fields&&... fields) {
  static_assert(std::is_trivially_destructible_v<T>);
  return new (allocate(sizeof(T))) T{std::forward<Fields>(fields)...};
}

// Uninitialised if T is arithmetic, else zeroed.
template <class T>
T* create_array(std::size_t count) {
  static_assert(std::is_trivially_destructible_v<T>);
  using Element = std::array<T, 1>;
  const std::size_t bytes = count * sizeof(Element);
  return static_cast<T*>(std::is_arithmetic_v<T> ? allocate_bytes(bytes) : allocate(bytes));
}

}  // namespace avm2::vm
