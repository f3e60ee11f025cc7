// A program with its expected output: finding one, and judging a run of it.
#pragma once

#include <string>
#include <vector>

#include "shell/os/process.h"

namespace avm2::shell {

struct TestCase {
  std::string program;
  std::string expected_output;  // A path.
  std::string problem;          // If not empty, why the test cannot run.
};

struct TestResult {
  std::string failure;  // In one line; empty if the test passed.
  std::vector<std::string> details;
  double seconds = 0;
};

struct FoundTests {
  std::vector<TestCase> tests;
  std::size_t passed_over = 0;  // Programs in the folders that have no expected output.
};

// Takes programs and folders. Throws CommandError for a path that yields no test.
FoundTests find_tests(const std::vector<std::string>& paths);

TestResult judge(const ProcessResult& run, const std::string& expected_output);

}  // namespace avm2::shell
