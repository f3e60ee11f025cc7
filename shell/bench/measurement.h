// Runs one program again and again on each runner, in fresh processes.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "shell/bench/figure_pattern.h"
#include "shell/bench/results.h"
#include "shell/os/terminal.h"

namespace avm2::shell::bench {

struct Plan {
  std::vector<Runner> runners;
  int runs = 5;
  double timeout = 600;
  bool ignores_output = false;
  // With either, the figure is the program's own in place of its time.
  std::optional<FigurePattern> metric;
  std::optional<FigurePattern> score;
};

// Advances `progress` once for each run of each runner. Throws CommandError, with ExitCode::Failure if a run fails or
// prints something else than the first did.
Table measure(const std::string& program, const Plan& plan, ProgressBar& progress);

}  // namespace avm2::shell::bench
