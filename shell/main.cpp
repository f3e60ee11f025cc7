// The avm2 command.
#include "shell/command_line.h"
#include "shell/output.h"

int main(int argc, char** argv) {
  avm2::shell::prepare_output();
  const avm2::shell::ExitCode code = avm2::shell::run_command_line({argv + 1, argv + argc});
  avm2::shell::flush_output();
  return static_cast<int>(code);
}
