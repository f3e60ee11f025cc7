#include "shell/os/parallel.h"

#include <sched.h>
#include <sys/resource.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <system_error>
#include <thread>
#include <vector>

namespace avm2::shell {
namespace {

// Each thread reserves address space for its stack and its allocators, and may hold the pipes of a child process.
std::size_t affordable_threads() {
  constexpr rlim_t kBytesPerThread = rlim_t{256} << 20;
  constexpr rlim_t kDescriptorsPerThread = 8;
  rlimit memory{RLIM_INFINITY, RLIM_INFINITY};
  rlimit descriptors = memory;
  getrlimit(RLIMIT_AS, &memory);
  getrlimit(RLIMIT_NOFILE, &descriptors);
  return std::min(memory.rlim_cur / kBytesPerThread, descriptors.rlim_cur / kDescriptorsPerThread);
}

}  // namespace

int default_jobs() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

void for_each_in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work,
                          const std::function<void(std::size_t)>& report) {
  const std::size_t thread_count = std::min({static_cast<std::size_t>(jobs), count, affordable_threads()});
  std::vector<std::packaged_task<void()>> tasks;
  std::vector<std::future<void>> endings;
  for (std::size_t i = 0; i < count; ++i) endings.push_back(tasks.emplace_back([&work, i] { work(i); }).get_future());

  std::atomic<std::size_t> next = 0;
  const auto take_tasks = [&](const std::stop_token& stop) {
    for (std::size_t i = 0; !stop.stop_requested() && (i = next++) < count;) tasks[i]();
  };
  std::vector<std::jthread> threads;
  try {
    while (thread_count > 1 && threads.size() < thread_count) threads.emplace_back(take_tasks);
  } catch (const std::system_error&) {
    // The system allows no more threads, so those that there are do the work, or else this one.
  }

  for (std::size_t i = 0; i < count; ++i) {
    if (threads.empty()) tasks[i]();
    endings[i].get();
    report(i);
  }
}

}  // namespace avm2::shell
