#include "shell/junit.h"

#include <fmt/core.h>

#include "abc/printable.h"

namespace avm2::shell {
namespace {

// XML cannot hold control characters at all, so they are spelled out.
std::string escaped(std::string_view text) {
  std::string out;
  for (const char letter : abc::printable(text)) {
    const bool is_markup = std::string_view("&<>\"").find(letter) != std::string_view::npos;
    out += is_markup ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return out;
}

std::string case_element(const TestCase& test, const TestResult& result) {
  std::string xml =
      fmt::format(R"(  <testcase classname="avm2" name="{}" time="{:.3f}")", escaped(test.program), result.seconds);
  if (result.failure.empty()) return xml + "/>\n";
  xml += fmt::format(">\n    <failure message=\"{}\">", escaped(result.failure));
  for (const std::string& line : result.details) xml += escaped(line) + '\n';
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
