#include "shell/time_limit.h"

#include <fmt/core.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <cmath>
#include <csignal>

#include "shell/command.h"
#include "shell/output.h"
#include "shell/terminal.h"

namespace avm2::shell {
namespace {

std::string message;  // Made in advance: a signal handler may not allocate.
std::atomic<bool> is_printing = false;
std::atomic<bool> has_expired = false;

[[noreturn]] void stop() {
  flush_output();
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  _exit(static_cast<int>(ExitCode::Failure));
}

void on_alarm(int /*signal*/) {
  has_expired = true;
  if (!is_printing) stop();
}

}  // namespace

void start_time_limit(double seconds, std::string_view path) {
  message = printable_lines(fmt::format("avm2: {}: stopped at the time limit of {} s\n", path, seconds));
  std::signal(SIGALRM, on_alarm);
  constexpr double kLongest = 1e9;
  constexpr long kMillion = 1000000;
  const auto microseconds = static_cast<long>(std::ceil(std::min(seconds, kLongest) * kMillion));
  const itimerval timer{.it_value = {microseconds / kMillion, microseconds % kMillion}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void print_uninterrupted(std::string_view text) {
  is_printing = true;
  print(text);
  is_printing = false;
  if (has_expired) stop();
}

}  // namespace avm2::shell
