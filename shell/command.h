// What a subcommand is. Each has a file of its own, and a line in commands.cpp.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string_view>

#include "abc/printable.h"
#include "shell/options.h"

namespace avm2::shell {

enum class ExitCode : std::uint8_t {
  Success = 0,
  Failure = 1,   // The program threw or was rejected, or a test failed.
  Unusable = 2,  // A wrong call, or a file that cannot be read, understood or written.
};

// Ends the command with "avm2: MESSAGE" on standard error. A message about a file starts with its path.
// The message is made printable and so stays one line. Each line of `details` starts with a line break, and follows it.
class CommandError : public std::runtime_error {
 public:
  explicit CommandError(std::string_view message, ExitCode code = ExitCode::Unusable)
      : CommandError(message, "", code) {}
  CommandError(std::string_view message, const std::string& details, ExitCode code = ExitCode::Unusable)
      : std::runtime_error(abc::printable(message) + details), code_(code) {}

  [[nodiscard]] ExitCode code() const { return code_; }

 private:
  ExitCode code_;
};

class Command {
 public:
  virtual ~Command() = default;

  // Binds options to members, whose initial values are the defaults.
  virtual void declare(Options& options) = 0;
  virtual ExitCode execute() = 0;
};

struct CommandInfo {
  std::string_view name;
  std::string_view summary;
  std::unique_ptr<Command> (*make)();
};

// In the order of the help text.
std::span<const CommandInfo> commands();

}  // namespace avm2::shell
