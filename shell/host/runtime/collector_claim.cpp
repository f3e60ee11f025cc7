// The collector stops each thread that it knows with a signal, so it knows a thread only while that has a runtime.
#include "shell/host/runtime/collector_claim.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <unistd.h>

#include <mutex>

#include "avm2/errors.h"

namespace avm2::embed {
namespace {

std::mutex claim_mutex;  // Guards the next three.
bool is_claimed = false;
bool is_ours = false;  // A runtime started the collector.
std::uint64_t last_serial = 0;

thread_local std::uint64_t serial_of_thread = 0;

void leave_collector() {
  serial_of_thread = 0;
  if (GC_is_init_called() == 0 || GC_thread_is_registered() == 0) return;
  GC_allow_register_threads();  // It asks to be called by a thread that is registered.
  GC_unregister_my_thread();
}

// For a thread that ends before its runtime, or whose runtime another thread has destroyed.
struct LeavesAtThreadEnd {
  ~LeavesAtThreadEnd() {
    const std::scoped_lock lock(claim_mutex);
    leave_collector();
  }
};

void join_collector() {
  // The main thread stays, so that static destructors can use a runtime.
  if (gettid() != getpid()) thread_local const LeavesAtThreadEnd leaves;
  // Starting the collector, as the first runtime will, registers the thread.
  if (GC_is_init_called() == 0 || GC_thread_is_registered() != 0) return;
  GC_stack_base stack{};
  if (GC_get_stack_base(&stack) != GC_SUCCESS) throw UsageError("the collector cannot find this thread's stack");
  GC_allow_register_threads();
  GC_register_my_thread(&stack);
}

std::uint64_t claim() {
  const std::scoped_lock lock(claim_mutex);
  if (is_claimed) throw UsageError("a process may have only one avm2::Runtime at a time");
  if (!is_ours && GC_is_init_called() != 0) {
    throw UsageError("avm2::Runtime needs Boehm's collector for itself, but this process already uses it");
  }
  join_collector();
  is_claimed = is_ours = true;
  return serial_of_thread = ++last_serial;
}

}  // namespace

CollectorClaim::CollectorClaim() : serial_(claim()) {}

CollectorClaim::~CollectorClaim() {
  const std::scoped_lock lock(claim_mutex);
  if (is_on_this_thread()) leave_collector();
  is_claimed = false;
}

bool CollectorClaim::is_on_this_thread() const { return serial_of_thread == serial_; }

}  // namespace avm2::embed
