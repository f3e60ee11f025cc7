// Decides how a suite did, from all that its process left behind.
#pragma once

#include <string>
#include <vector>

#include "shell/os/process.h"
#include "shell/testing/unit/log.h"

namespace avm2::shell::unit {

struct SuiteResult {
  std::string name;
  std::vector<Case> cases;  // None is merely started.
  std::string problem;      // If not empty, why the suite fails as a whole.
  std::string output;
  std::string errors;
  double seconds = 0;
  bool has_tried_to_draw = false;
};

// Only the tests whose full names hold `filter` count.
SuiteResult judge_suite(const ProcessResult& run, Log log, const std::string& filter);

}  // namespace avm2::shell::unit
