// Writes the main class that hands test classes to their framework. It has no listener, since the run is followed.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "shell/testing/unit/source/selection.h"

namespace avm2::shell::unit {

struct RunnerWriter {
  std::string_view core_class;  // It is on the library path if the framework is.
  std::string_view word;        // It is in the imports of tests that use the framework.
  std::string (*write)(const std::vector<ChosenClass>& classes);
};

std::string flexunit4_runner(const std::vector<ChosenClass>& classes);
std::string asunit4_runner(const std::vector<ChosenClass>& classes);
std::string asunit3_runner(const std::vector<ChosenClass>& classes);

inline constexpr std::array kRunnerWriters{
    RunnerWriter{"org.flexunit.runner.FlexUnitCore", "flexunit", flexunit4_runner},
    RunnerWriter{"asunit.core.AsUnitCore", "asunit", asunit4_runner},
    RunnerWriter{"asunit.textui.TestRunner", "asunit", asunit3_runner},
};

}  // namespace avm2::shell::unit
