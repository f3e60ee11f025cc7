// Runs a child process with a time limit, and measures it. Safe to call on several threads.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace avm2::shell {

struct ProcessResult {
  enum class Ending : std::uint8_t { Exited, Signalled, TimedOut, PrintedTooMuch };

  Ending ending = Ending::Exited;
  int code = 0;  // The exit code, or the signal.
  std::string output;
  std::string errors;
  double seconds = 0;  // On the wall clock.
  double cpu_seconds = 0;
  std::uint64_t peak_bytes = 0;  // Resident.

  [[nodiscard]] bool succeeded() const { return ending == Ending::Exited && code == 0; }

  // For example "exited with code 1" or "ran out of time".
  [[nodiscard]] std::string describe_ending() const;
};

// Looks for command[0] on the PATH, and gives it an empty standard input. `environment` holds NAME=VALUE settings
// that take precedence over ours. Throws CommandError if the process cannot start.
ProcessResult run_process(const std::vector<std::string>& command, double time_limit_seconds,
                          const std::vector<std::string>& environment = {});

// The path of the running avm2.
std::string own_executable();

}  // namespace avm2::shell
