// Turns the paths on the command line into programs to run.
#pragma once

#include <string>
#include <vector>

#include "shell/input.h"
#include "shell/testing/unit/results.h"

namespace avm2::shell::unit {

// A generated runner is named after its tests and this, so that its lines do not pass for theirs.
inline constexpr const char* kRunnerSuffix = " (runner)";

// Which tests the user asked for.
struct Search {
  std::vector<std::string> paths;
  std::vector<std::string> excluded;  // Files and folders.
  SourceOptions source;
  std::string filter;
};

struct Suite {
  std::string name;
  std::vector<std::string> arguments;  // For `avm2 run`.
  std::vector<TestName> found_tests;   // In its source. It may have more.
};

// A compiled program is a suite. All the test classes in source make one more, which is compiled into `folder`.
// Prints a note about what it leaves out. Throws CommandError.
std::vector<Suite> find_suites(const Search& search, const std::string& folder);

}  // namespace avm2::shell::unit
