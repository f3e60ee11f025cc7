#include "shell/output.h"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "shell/command.h"
#include "shell/terminal.h"

namespace avm2::shell {
namespace {

// Exits at once, since a running program must neither catch this nor go on printing for ever.
[[noreturn]] void give_up() {
  if (errno != EPIPE) std::fprintf(stderr, "avm2: cannot write to standard output: %s\n", std::strerror(errno));
  std::_Exit(static_cast<int>(ExitCode::Unusable));
}

}  // namespace

void prepare_output() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void print(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) give_up();
}

void flush_output() {
  if (std::fflush(stdout) != 0) give_up();
}

void print_error(std::string_view text) {
  flush_output();
  if (!text.empty()) std::fwrite(text.data(), 1, text.size(), stderr);
}

void report_error(std::string_view message) { print_error("avm2: " + printable_lines(message) + "\n"); }

}  // namespace avm2::shell
