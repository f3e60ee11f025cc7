// Spreads independent pieces of work over threads, and reports them in a fixed order.
#pragma once

#include <cstddef>
#include <functional>

namespace avm2::shell {

inline constexpr int kMaxJobs = 1024;

// The number of processors that this process may use.
int default_jobs();

// Calls work(0) to work(count - 1) on up to `jobs` threads. On the calling thread, calls report(i) in order, as soon as
// work(i) is over. What work(i) throws is rethrown in place of report(i), and no further work starts.
void for_each_in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work,
                          const std::function<void(std::size_t)>& report);

}  // namespace avm2::shell
