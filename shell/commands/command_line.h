// Picks the subcommand, parses its options and runs it.
#pragma once

#include <string>
#include <vector>

#include "shell/command.h"

namespace avm2::shell {

// `arguments` leaves out the name of the executable.
ExitCode run_command_line(std::vector<std::string> arguments);

}  // namespace avm2::shell
