#include "shell/testing/unit/summary.h"

#include <fmt/core.h>

#include <algorithm>

#include "abc/printable.h"
#include "shell/os/terminal.h"
#include "shell/testing/diff.h"
#include "verifier/explain/wording.h"

namespace avm2::shell::unit {
namespace {

using abc::printable_markup;
using verifier::counted;

constexpr std::size_t kShownLines = 10;
constexpr std::size_t kFirstErrorLines = 8;  // An error's message comes before its stack trace.

// Hamcrest and others spread a message over lines, and munit puts a stack trace in it.
std::string in_one_line(std::string_view message) {
  std::string text;
  for (std::string_view line : split_lines(message.substr(0, message.find("\tat ")))) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    if (!line.empty()) text.append(text.empty() ? "" : " ").append(line);
  }
  return text;
}

std::string failure_line(const std::string& subject, const std::string& text) {
  return fmt::format("{} {}\n", styled(Stream::Output, Style::Red, "FAIL"), abc::printable(subject + ": " + text));
}

// The last lines, after some of the first.
std::string excerpt(std::string_view text, std::string_view label, std::size_t first_lines) {
  const std::vector<std::string_view> lines = split_lines(text);
  std::string shown;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool is_shown = i < first_lines || i + (kShownLines - first_lines) >= lines.size();
    if (is_shown) shown += fmt::format("  {}: {}\n", label, printable_lines(lines[i]));
  }
  return shown;
}

std::string lines_as_markup(std::string_view text) {
  std::string markup;
  for (std::string_view line : split_lines(text)) {
    if (line.starts_with('\t')) {
      markup += '\t';
      line.remove_prefix(1);
    }
    markup += printable_markup(line) + '\n';
  }
  return markup;
}

std::string case_element(const Case& test, const std::string& suite, std::size_t number) {
  const TestName& name = test.name;
  const std::string unnamed = name.class_name.empty() ? fmt::format("test {}", number) : name.class_name;
  const std::string opening = fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.3f}")",
                                          printable_markup(name.class_name.empty() ? suite : name.class_name),
                                          printable_markup(name.method.empty() ? unnamed : name.method), test.seconds);
  if (test.status == Status::Passed) return opening + "/>\n";
  const std::string_view failed = test.status == Status::Failed ? "failure" : "error";
  return fmt::format("{0}>\n      <{1} message=\"{2}\">{3}</{1}>\n    </testcase>\n", opening,
                     test.has_failed() ? failed : "skipped", printable_markup(in_one_line(test.message)),
                     test.has_failed() ? lines_as_markup(test.details) : "");
}

// A suite that fails as a whole gets a case of its own, since that is all that CI services look at.
std::string attributes(std::span<const SuiteResult> suites) {
  const Tally tally(suites);
  double seconds = 0;
  for (const SuiteResult& suite : suites) seconds += suite.seconds;
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")",
                     tally.tests() + tally.failed_suites, tally.failures, tally.errors + tally.failed_suites,
                     tally.ignored, seconds);
}

std::string suite_element(const SuiteResult& suite) {
  std::string xml =
      fmt::format("  <testsuite name=\"{}\" {}>\n", printable_markup(suite.name), attributes({&suite, 1}));
  for (std::size_t i = 0; i < suite.cases.size(); ++i) xml += case_element(suite.cases[i], suite.name, i + 1);
  if (!suite.problem.empty()) {
    xml += case_element({{"", "(the whole suite)"}, Status::Error, suite.problem, suite.errors}, suite.name, 0);
  }
  if (!suite.output.empty()) xml += "    <system-out>" + lines_as_markup(suite.output) + "</system-out>\n";
  return xml + "  </testsuite>\n";
}

}  // namespace

Tally::Tally(std::span<const SuiteResult> suites) {
  for (const SuiteResult& suite : suites) {
    if (!suite.problem.empty()) ++failed_suites;
    for (const Case& test : suite.cases) {
      if (test.status == Status::Passed) ++passed;
      if (test.status == Status::Ignored) ++ignored;
      if (test.status == Status::Failed) ++failures;
      if (test.status == Status::Error) ++errors;
    }
  }
}

std::string Tally::describe() const {
  return fmt::format("{}: {} passed, {} failed, {} ignored{}", counted(tests(), "test"), passed, failures + errors,
                     ignored, failed_suites == 0 ? "" : "; " + counted(failed_suites, "suite") + " failed as a whole");
}

std::string describe_failures(const SuiteResult& suite) {
  std::string text;
  for (const Case& test : suite.cases) {
    if (!test.has_failed()) continue;
    const std::string name = test.name.full();
    const std::string message = in_one_line(test.message);
    const std::string place = test.source_place();
    text += failure_line(name.empty() ? "a test of " + suite.name : name,
                         (message.empty() ? "failed" : message) + (place.empty() ? "" : " (" + place + ")"));
  }
  if (suite.problem.empty()) return text;
  return text + failure_line(suite.name, suite.problem) + excerpt(suite.output, "stdout", 0) +
         excerpt(suite.errors, "stderr", kFirstErrorLines);
}

std::string junit_report(std::span<const SuiteResult> suites) {
  std::string xml = fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n", attributes(suites));
  for (const SuiteResult& suite : suites) xml += suite_element(suite);
  return xml + "</testsuites>\n";
}

}  // namespace avm2::shell::unit
