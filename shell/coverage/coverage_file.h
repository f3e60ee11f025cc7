// The option --coverage, for a command that runs programs itself or in child processes.
#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "shell/command.h"
#include "shell/coverage/report.h"
#include "shell/input.h"
#include "shell/os/temporary_folder.h"

namespace avm2::shell {

class CoverageFile {
 public:
  void declare(Options& options);
  // For `run`, which another avm2 may start with the argument below.
  void declare_for_child(Options& options);

  [[nodiscard]] bool is_wanted() const { return !path_.empty() || !part_path_.empty(); }
  // Call it before anything runs. Both throw if the file is an input.
  void prepare(const std::vector<std::string>& inputs);
  void require_other_than(const std::string& input) const { require_other_file(path_, input); }

  // What to add to the command line of an `avm2 run`, so that finish() takes in its counts. Safe on several threads.
  [[nodiscard]] std::string argument_for_child() const;
  void add(const interp::Coverage& counts) { add_counts(report_, counts); }
  // These are the frameworks, the generated runner, and the SWCs among the inputs.
  void leave_out_test_tools() { leaves_out_test_tools_ = true; }

  // Writes the file, without the code that came from the libraries of `source`, and gives the summary to `show`.
  // Returns `code`, the command's own, unless that is success and there was nothing to count.
  ExitCode finish(ExitCode code, const SourceOptions& source, void (*show)(std::string_view));

 private:
  void leave_out_libraries(const SourceOptions& source);
  void leave_out_frameworks();

  std::string path_;
  std::string part_path_;  // Set in a child, which writes all its counts and says nothing.
  std::vector<std::string> inputs_;
  bool leaves_out_test_tools_ = false;
  std::unique_ptr<TemporaryFolder> parts_;  // Where children write. Null without --coverage.
  mutable std::atomic<int> children_ = 0;
  CoverageReport report_;
};

}  // namespace avm2::shell
