#include "vm/heap/collector_setup.h"

// They declare the functions for threads, without taking over pthread's names.
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <unistd.h>

#include <csignal>
#include <string_view>
#include <utility>
#include <vector>

namespace avm2::vm::heap {
namespace {

// The collector's own policy collects a small heap far too often.
constexpr std::size_t kMinBytesBetweenCollections = std::size_t{2} << 20;
// Lets the heap grow to about twice the live data.
constexpr GC_word kFreeSpaceDivisor = 2;

// The collector obeys variables such as GC_ALL_INTERIOR_POINTERS over any setting, and some of them would corrupt our
// heap. It reads them only as it starts.
void start_without_variables() {
  static auto& others = *new std::vector<char*>();  // Never freed, since another thread may be reading it.
  bool has_any = false;
  for (char** variable = environ; variable != nullptr && *variable != nullptr; ++variable) {
    const bool is_collectors = std::string_view(*variable).starts_with("GC_");
    if (!is_collectors) others.push_back(*variable);
    has_any = has_any || is_collectors;
  }
  others.push_back(nullptr);
  char** const all = has_any ? std::exchange(environ, others.data()) : nullptr;
  GC_INIT();
  if (has_any) environ = all;
}

}  // namespace

void initialize_collector() {
  GC_set_all_interior_pointers(0);  // It would pad every object by a byte, which turns 32 into 48.
  GC_set_no_dls(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(kFreeSpaceDivisor);
  GC_set_min_bytes_allocd(kMinBytesBetweenCollections);
  GC_set_dont_precollect(1);
#ifdef SIGRTMIN
  // It would take SIGPWR and SIGXCPU, and so swallow the end that `ulimit -t` sets.
  GC_set_suspend_signal(SIGRTMIN + 6);
  GC_set_thr_restart_signal(SIGRTMIN + 5);
#endif
  start_without_variables();
  GC_expand_hp(kMinBytesBetweenCollections);
}

}  // namespace avm2::vm::heap
