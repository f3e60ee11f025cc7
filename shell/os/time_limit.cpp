#include "shell/os/time_limit.h"

#include <fmt/core.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <cmath>
#include <csignal>

#include "abc/printable.h"
#include "shell/command.h"
#include "shell/os/output.h"

namespace avm2::shell {
namespace {

constexpr long kMicrosecondsPerSecond = 1'000'000;
constexpr long kGraceMicroseconds = 500'000;

std::string message;  // Made in advance: a signal handler may not allocate.
std::atomic<int> alarms = 0;

[[noreturn]] void leave() { _exit(static_cast<int>(ExitCode::Failure)); }

[[noreturn]] void report_and_leave() {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  leave();
}

[[noreturn]] void flush_report_and_leave() {
  flush_output();
  report_and_leave();
}

// Either stream may block, so the alarm repeats, and each time one step is given up.
void on_alarm(int /*signal*/) {
  const int count = ++alarms;
  if (count == 1) return call_between_writes(flush_report_and_leave);
  if (count == 2) report_and_leave();
  leave();
}

}  // namespace

void start_time_limit(double seconds, std::string_view path) {
  message = fmt::format("avm2: {}: stopped at the time limit of {} s\n", abc::printable(path), seconds);
  struct sigaction action {};
  action.sa_handler = on_alarm;
  action.sa_flags = SA_RESTART | SA_NODEFER;
  sigaction(SIGALRM, &action, nullptr);
  const auto microseconds = static_cast<long>(std::ceil(seconds * kMicrosecondsPerSecond));
  const itimerval timer{.it_interval = {0, kGraceMicroseconds},
                        .it_value = {microseconds / kMicrosecondsPerSecond, microseconds % kMicrosecondsPerSecond}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace avm2::shell
