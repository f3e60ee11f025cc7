// Parses a subcommand's options. Its source is the only file that includes CLI11.
#pragma once

#include <string>
#include <vector>

#include "shell/command.h"

namespace avm2::shell {

// Returns false if the call asked for help, which is then printed. Throws CommandError.
bool parse_options(const CommandInfo& info, Command& command, std::vector<std::string> arguments);

}  // namespace avm2::shell
