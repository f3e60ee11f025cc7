#include "vm/heap/heap.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <sys/mman.h>

#include "vm/heap/buffer.h"
#include "vm/heap/collector_setup.h"
#include "vm/heap/redzones.h"

namespace avm2::vm::heap {
namespace {

// A smaller heap would waste much of its last huge page.
constexpr std::size_t kHugePageHeapBytes = std::size_t{6} << 20;
// From here on, marking takes long enough to pay for starting threads.
constexpr std::size_t kParallelMarkingBytes = std::size_t{32} << 20;

// If the system refuses a block this large, there is still room for an error that the program can catch.
constexpr std::size_t kRefusableBytes = std::size_t{16} << 20;

struct Settings {
  HeapOptions options;
  void (*push_roots)() = nullptr;
  GC_push_other_roots_proc push_stacks = nullptr;
  std::uint32_t allocations = 0;
  bool wants_markers = false;
} settings;

void push_all_roots() {
  remove_redzones();
  // The collector cannot follow the links of an unscanned list, so it takes the lists back instead.
  scanned_lists = {};
  unscanned_lists = {};
  if (settings.push_stacks != nullptr) settings.push_stacks();
  if (settings.push_roots != nullptr) settings.push_roots();
}

// A page fault costs more than allocating what is on the page. The collector tells only the bounds of its heap, so
// the advice also reaches whatever else is mapped between them.
void advise_huge_pages() {
  constexpr std::uintptr_t kPageMask = 0xffff;
  const std::uintptr_t low = (reinterpret_cast<std::uintptr_t>(GC_least_plausible_heap_addr) + kPageMask) & ~kPageMask;
  const auto high = reinterpret_cast<std::uintptr_t>(GC_greatest_plausible_heap_addr);
  madvise(reinterpret_cast<void*>(low), high - low, MADV_HUGEPAGE);
}

void on_heap_growth(GC_word bytes) {
  if (settings.options.owns_process && bytes > kHugePageHeapBytes) advise_huge_pages();
  settings.wants_markers = bytes > kParallelMarkingBytes;
}

void* allocate_singly(std::size_t bytes, bool scanned) {
  void* block = scanned ? GC_malloc(bytes + kRedzoneBytes) : GC_malloc_atomic(bytes + kRedzoneBytes);
  if (block == nullptr && bytes >= kRefusableBytes && settings.options.max_bytes == 0) throw_too_large();
  if (block == nullptr) throw OutOfMemory();
  add_redzone(static_cast<std::byte*>(block) + bytes);
  return block;
}

}  // namespace

void* allocate_slowly(std::size_t bytes, bool scanned) {
  if (settings.options.collect_every != 0) {
    if (++settings.allocations % settings.options.collect_every == 0) collect();
    return allocate_singly(bytes, scanned);
  }
  if (std::exchange(settings.wants_markers, false)) GC_start_mark_threads();
  if (bytes > kSmallLimit || bytes == 0 || kRedzoneBytes != 0) return allocate_singly(bytes, scanned);

  const std::size_t granules = (bytes + kGranule - 1) / kGranule;
  void* list = nullptr;
  GC_generic_malloc_many(granules * kGranule, scanned ? GC_I_NORMAL : GC_I_PTRFREE, &list);
  if (list == nullptr) throw OutOfMemory();
  FreeLists& lists = scanned ? scanned_lists : unscanned_lists;
  lists[granules] = list;
  return take(lists, bytes);
}

void start(const HeapOptions& options, void (*push_roots)()) {
  if (GC_is_init_called() == 0) {
    initialize_collector();
    GC_set_on_heap_resize(on_heap_growth);
    settings.push_stacks = GC_get_push_other_roots();
    GC_set_push_other_roots(push_all_roots);
  }
  settings.options = options;
  settings.push_roots = push_roots;
  scanned_lists = {};
  unscanned_lists = {};
  GC_set_max_heap_size(options.max_bytes);
  GC_set_max_retries(options.max_bytes != 0 ? 1 : 0);
}

void stop() { settings.push_roots = nullptr; }

void add_roots(const void* begin, const void* end) {
  GC_push_all_eager(const_cast<void*>(begin), const_cast<void*>(end));
}

void collect() { GC_gcollect(); }

std::size_t bytes_in_use() { return GC_get_memory_use(); }

void on_collection(void* allocation, void (*cleanup)(void*)) {
  const auto finalize = [](void* object, void* function) { reinterpret_cast<void (*)(void*)>(function)(object); };
  GC_register_finalizer_no_order(allocation, finalize, reinterpret_cast<void*>(cleanup), nullptr, nullptr);
}

void make_weak(void** link) {
  if (GC_general_register_disappearing_link(link, *link) == GC_NO_MEMORY) throw OutOfMemory();
}

}  // namespace avm2::vm::heap
