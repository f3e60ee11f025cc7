// The results of suites, for a person and for a CI service.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "shell/testing/unit/verdict.h"

namespace avm2::shell::unit {

struct Tally {
  std::size_t passed = 0;
  std::size_t failures = 0;
  std::size_t errors = 0;
  std::size_t ignored = 0;
  std::size_t failed_suites = 0;

  explicit Tally(std::span<const SuiteResult> suites);

  [[nodiscard]] std::size_t tests() const { return passed + failures + errors + ignored; }
  [[nodiscard]] bool is_success() const { return failures + errors + failed_suites == 0; }
  // For example "3 tests: 2 passed, 1 failed, 0 ignored".
  [[nodiscard]] std::string describe() const;
};

// A line for each failure. A suite that fails as a whole shows its last output.
std::string describe_failures(const SuiteResult& suite);

std::string junit_report(std::span<const SuiteResult> suites);

}  // namespace avm2::shell::unit
