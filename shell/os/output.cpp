#include "shell/os/output.h"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "shell/command.h"
#include "shell/os/leftovers.h"
#include "shell/os/terminal.h"

namespace avm2::shell {
namespace {

// Exits at once, since a running program must neither catch this nor go on printing for ever.
[[noreturn]] void give_up() {
  if (errno != EPIPE) std::fprintf(stderr, "avm2: cannot write to standard output: %s\n", std::strerror(errno));
  clear_up();
  std::_Exit(static_cast<int>(ExitCode::Unusable));
}

std::atomic<bool> is_writing = false;
std::atomic<void (*)()> postponed_action = nullptr;

template <typename Write>
void without_interruption(Write write) {
  is_writing = true;
  write();
  is_writing = false;
  if (postponed_action != nullptr) postponed_action.exchange(nullptr)();
}

}  // namespace

void prepare_output() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // Otherwise the next file to be opened would take the stream's number, and get its output. Writing still fails.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  }
}

void print(std::string_view text) {
  without_interruption([&] {
    if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) give_up();
  });
}

void flush_output() {
  without_interruption([] {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) give_up();
  });
}

void print_error(std::string_view text) {
  flush_output();
  if (!text.empty()) std::fwrite(text.data(), 1, text.size(), stderr);
}

bool has_lost_errors() { return std::ferror(stderr) != 0; }

void report_error(std::string_view message) { print_error("avm2: " + printable_lines(message) + "\n"); }

void call_between_writes(void (*action)()) {
  if (!is_writing) return action();
  postponed_action = action;
}

}  // namespace avm2::shell
