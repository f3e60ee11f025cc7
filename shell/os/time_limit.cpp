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
#include "shell/os/terminal.h"

namespace avm2::shell {
namespace {

constexpr long kMicrosecondsPerSecond = 1'000'000;
constexpr long kGraceMicroseconds = 250'000;

std::string message;  // Made in advance: a signal handler should not allocate.
std::atomic<vm::Runtime*> limited = nullptr;
std::atomic<int> alarms = 0;
std::atomic<bool> has_reported = false;

[[noreturn]] void leave(int /*signal*/ = 0) { _exit(static_cast<int>(ExitCode::Failure)); }

void write_error(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void write_stack(std::string_view stack) { write_error(stack.empty() ? "" : printable_lines(stack.substr(1)) + '\n'); }

[[noreturn]] void report_and_leave() {
  if (has_reported.exchange(true)) leave();
  write_error(message);
  // The stack does need memory, and the alarm may have struck in the allocator. All else is out by now, so a hang is
  // left to the next alarm, and a fault ends the process in the same way.
  static_cast<void>(std::signal(SIGSEGV, leave));
  if (limited != nullptr) write_stack(vm::format_running_calls());
  leave();
}

[[noreturn]] void flush_report_and_leave() {
  flush_output();
  report_and_leave();
}

// Either stream may block, so the alarm repeats, and each time one step is given up.
void on_alarm(int /*signal*/) {
  if (++alarms == 1 && limited != nullptr) return limited.load()->interrupt();
  if (alarms <= 2) {
    alarms = 2;
    return call_between_writes(flush_report_and_leave);
  }
  report_and_leave();
}

}  // namespace

TimeLimited::TimeLimited(vm::Runtime& runtime) { limited = &runtime; }
TimeLimited::~TimeLimited() { limited = nullptr; }

void report_time_limit(std::string_view stack) {
  flush_output();
  has_reported = true;
  write_error(message);
  write_stack(stack);
  const itimerval never{};
  setitimer(ITIMER_REAL, &never, nullptr);
}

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
