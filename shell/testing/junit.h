// Test results as JUnit XML, which CI services display.
#pragma once

#include <span>
#include <string>

#include "shell/testing/test_case.h"

namespace avm2::shell {

std::string junit_report(std::span<const TestCase> tests, std::span<const TestResult> results);

}  // namespace avm2::shell
