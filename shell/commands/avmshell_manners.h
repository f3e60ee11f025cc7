// How a run ends when it was called as avmshell is, without a command. Its harness fails a test for any text on
// standard error, and reads errors from standard output.
#pragma once

#include <string_view>

#include "shell/command.h"
#include "vm/value.h"

namespace avm2::shell {

class AvmshellManners {
 public:
  // The options are for translate_avmshell_call() alone.
  void declare(Options& options);

  [[nodiscard]] bool apply() const { return apply_; }

  // Each prints what avmshell would, and returns its exit code.
  static ExitCode report_uncaught(vm::Value exception);
  static ExitCode report_rejection(std::string_view explanation);
  static ExitCode report_lack_of_memory();

  // For -memstats, while the runtime still exists.
  void report_memory() const;

 private:
  bool apply_ = false;
  bool reports_memory_ = false;
};

}  // namespace avm2::shell
