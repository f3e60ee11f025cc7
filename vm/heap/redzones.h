// Shows AddressSanitizer where allocations in the collected heap end. In other builds this does nothing.
//
// The collector clears and reuses memory without asking, so a redzone lasts only until the next collection.
#pragma once

#include <cstddef>

#if defined(__SANITIZE_ADDRESS__)
#define AVM2_REDZONES
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define AVM2_REDZONES
#endif
#endif

#ifdef AVM2_REDZONES
#include <sanitizer/asan_interface.h>

#include <vector>
#endif

namespace avm2::vm::heap {

#ifdef AVM2_REDZONES

inline constexpr std::size_t kRedzoneBytes = 16;
inline std::vector<const void*> redzones;

inline void add_redzone(const void* start) {
  redzones.push_back(start);
  __asan_poison_memory_region(start, kRedzoneBytes);
}

inline void remove_redzones() {
  for (const void* start : redzones) __asan_unpoison_memory_region(start, kRedzoneBytes);
  redzones.clear();
}

#else

inline constexpr std::size_t kRedzoneBytes = 0;
inline void add_redzone(const void* /*start*/) {}
inline void remove_redzones() {}

#endif

}  // namespace avm2::vm::heap
