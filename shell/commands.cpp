// The table of subcommands.
#include <array>

#include "shell/command.h"

namespace avm2::shell {

std::unique_ptr<Command> make_test_command();

std::span<const CommandInfo> commands() {
  static constexpr auto kCommands = std::to_array<CommandInfo>({
      {"test", "Run programs and compare what they print with their expected output", make_test_command},
  });
  return kCommands;
}

}  // namespace avm2::shell
