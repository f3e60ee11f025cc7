// The avm2 command.
#include "shell/commands/command_line.h"
#include "shell/os/leftovers.h"
#include "shell/os/output.h"

int main(int argc, char** argv) {
  using avm2::shell::ExitCode;
  avm2::shell::prepare_output();
  avm2::shell::clear_up_on_signals();
  const ExitCode code = avm2::shell::run_command_line({argv + 1, argv + argc});
  avm2::shell::flush_output();
  return static_cast<int>(code == ExitCode::Success && avm2::shell::has_lost_errors() ? ExitCode::Unusable : code);
}
