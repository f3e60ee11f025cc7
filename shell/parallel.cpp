#include "shell/parallel.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace avm2::shell {

int default_jobs() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

void for_each_in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work,
                          const std::function<void(std::size_t)>& report) {
  const std::size_t thread_count = std::min<std::size_t>(jobs, count);
  std::vector<std::packaged_task<void()>> tasks;
  std::vector<std::future<void>> endings;
  for (std::size_t i = 0; i < count; ++i) endings.push_back(tasks.emplace_back([&work, i] { work(i); }).get_future());

  std::atomic<std::size_t> next = 0;
  const auto take_tasks = [&](const std::stop_token& stop) {
    for (std::size_t i = 0; !stop.stop_requested() && (i = next++) < count;) tasks[i]();
  };
  std::vector<std::jthread> threads;
  while (thread_count > 1 && threads.size() < thread_count) threads.emplace_back(take_tasks);

  for (std::size_t i = 0; i < count; ++i) {
    if (threads.empty()) tasks[i]();
    endings[i].get();
    report(i);
  }
}

}  // namespace avm2::shell
