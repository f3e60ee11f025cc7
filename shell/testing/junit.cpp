#include "shell/testing/junit.h"

#include <fmt/core.h>

#include "abc/printable.h"

namespace avm2::shell {
namespace {

std::string case_element(const TestCase& test, const TestResult& result) {
  std::string xml = fmt::format(R"(  <testcase classname="avm2" name="{}" time="{:.3f}")",
                                abc::printable_markup(test.program), result.seconds);
  if (result.failure.empty()) return xml + "/>\n";
  xml += fmt::format(">\n    <failure message=\"{}\">", abc::printable_markup(result.failure));
  for (const std::string& line : result.details) xml += abc::printable_markup(line) + '\n';
  return xml + "</failure>\n  </testcase>\n";
}

}  // namespace

std::string junit_report(std::span<const TestCase> tests, std::span<const TestResult> results) {
  std::string cases;
  int failures = 0;
  double seconds = 0;
  for (std::size_t i = 0; i < tests.size(); ++i) {
    cases += case_element(tests[i], results[i]);
    failures += results[i].failure.empty() ? 0 : 1;
    seconds += results[i].seconds;
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="avm2" tests="{}" failures="{}" errors="0" time="{:.3f}">
{}</testsuite>
)",
                     tests.size(), failures, seconds, cases);
}

}  // namespace avm2::shell
