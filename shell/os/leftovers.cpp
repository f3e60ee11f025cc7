#include "shell/os/leftovers.h"

#include <semaphore.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <filesystem>
#include <mutex>
#include <thread>

#include "shell/os/output.h"
#include "shell/os/process_tree.h"

namespace avm2::shell {
namespace {

// Never destroyed, since the clearing thread may be using it as the process exits.
struct Ledger {
  std::mutex mutex;
  std::list<Leftover::Item> items;
};

Ledger& ledger() {
  static auto* const kept = new Ledger();
  return *kept;
}

std::atomic<int> ending_signal = 0;
std::atomic<bool> has_clearer = false;
sem_t signalled;

[[noreturn]] void end_by_signal(int /*alarm*/ = 0) {
  static_cast<void>(std::signal(ending_signal, SIG_DFL));
  static_cast<void>(std::raise(ending_signal));
  _exit(128 + ending_signal);
}

[[noreturn]] void flush_and_end() {
  static_cast<void>(std::fflush(stdout));
  end_by_signal();
}

// Nobody may be reading, so the output gets only a second.
void limit_flushing() {
  static_cast<void>(std::signal(SIGALRM, end_by_signal));
  alarm(1);
}

void on_signal(int signal) {
  if (int none = 0; !ending_signal.compare_exchange_strong(none, signal)) return;
  if (has_clearer) {
    sem_post(&signalled);
    return;
  }
  limit_flushing();
  call_between_writes(flush_and_end);
}

// A signal handler may do none of this, so a thread does it. Most commands never need one.
void start_clearer() {
  prctl(PR_SET_CHILD_SUBREAPER, 1);  // What a child leaves running then becomes our child, and can be found.
  sem_init(&signalled, 0, 0);
  try {
    std::thread([] {
      while (sem_wait(&signalled) != 0) {
      }
      clear_up();
      limit_flushing();
      flush_and_end();
    }).detach();
    has_clearer = true;
  } catch (const std::system_error&) {  // The command can do its work without.
  }
}

}  // namespace

Leftover::Leftover(const std::function<Item()>& make) {
  const std::lock_guard lock(ledger().mutex);
  if (!has_clearer) start_clearer();
  item_ = ledger().items.insert(ledger().items.end(), make());
}

Leftover::~Leftover() {
  while (ending_signal != 0 && has_clearer) pause();
  const std::lock_guard lock(ledger().mutex);
  ledger().items.erase(item_);
}

void clear_up_on_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action.sa_handler = on_signal;
    action.sa_flags = SA_RESTART | SA_NODEFER;
    sigaction(signal, &action, nullptr);
  }
}

void clear_up() {
  ledger().mutex.lock();  // For good, so that nothing new is started.
  end_process_trees(own_children());
  std::error_code ignored;
  for (const Leftover::Item& item : ledger().items) {
    if (!item.path.empty()) std::filesystem::remove_all(item.path, ignored);
  }
}

}  // namespace avm2::shell
