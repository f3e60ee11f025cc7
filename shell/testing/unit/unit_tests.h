// avm2 test --unit: runs suites that check themselves, each in its own process.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "shell/command.h"
#include "shell/os/process.h"
#include "shell/testing/unit/suites.h"

namespace avm2::shell::unit {

struct Request {
  Search search;
  std::string junit_path;  // May be empty.
  int jobs = 1;
  // Calls `avm2 run` with the user's options and then these arguments, on any thread.
  std::function<ProcessResult(const std::vector<std::string>& arguments)> run;
};

// Prints the failures and the count.
ExitCode run_unit_tests(const Request& request);

}  // namespace avm2::shell::unit
