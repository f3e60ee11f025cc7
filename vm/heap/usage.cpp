#include "vm/heap/usage.h"

#include <gc/gc.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace avm2::vm::heap {

std::size_t free_bytes() { return GC_get_free_bytes(); }

std::size_t resident_bytes() {
  std::size_t mapped_pages = 0;
  std::size_t resident_pages = 0;
  std::ifstream("/proc/self/statm") >> mapped_pages >> resident_pages;
  return resident_pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

double collection_imminence() {
  const std::size_t allowance = std::max(GC_get_min_bytes_allocd(), GC_get_heap_size() / GC_get_free_space_divisor());
  return std::min(1.0, static_cast<double>(GC_get_bytes_since_gc()) / static_cast<double>(allowance));
}

}  // namespace avm2::vm::heap
