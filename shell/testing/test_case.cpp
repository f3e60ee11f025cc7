#include "shell/testing/test_case.h"

#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>

#include "abc/printable.h"
#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

constexpr const char* kUnitAdvice = "; for suites that check themselves, add --unit";

// Where several programs share an expected output, the first of these is the one that runs.
constexpr std::array<std::string_view, 4> kProgramExtensions{".swf", ".abc", ".abcs", ".as"};
constexpr std::size_t kMaxErrorLines = 12;

// A dangling link counts, so that its test fails instead of vanishing.
bool is_there(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) == 0 && !is_folder(path);
}

std::optional<std::string> expected_output_of(const std::string& program) {
  const std::size_t name = program.rfind('/') + 1;
  const std::size_t dot = program.rfind('.');
  std::string path = (dot != std::string::npos && dot > name ? program.substr(0, dot) : program) + ".out";
  if (!is_there(path) && program.substr(name) == "test.swf") path = program.substr(0, name) + "output.txt";
  return is_there(path) ? std::optional(path) : std::nullopt;
}

TestCase make_test(const FoundFile& program, const std::string& expected) {
  return {program.path, expected, program.problem.empty() ? problem_of(expected) : program.problem};
}

std::vector<TestCase> tests_below(const std::string& folder) {
  const std::vector<FoundFile> found = search_folder(folder, {kProgramExtensions.begin(), kProgramExtensions.end()});
  std::vector<TestCase> tests;
  std::set<std::string> taken;
  for (const std::string_view extension : kProgramExtensions) {
    for (const FoundFile& file : found) {
      const auto expected = has_extension(file.path, extension) ? expected_output_of(file.path) : std::nullopt;
      if (expected && taken.insert(*expected).second) tests.push_back(make_test(file, *expected));
    }
  }
  for (const FoundFile& file : found) {
    if (file.is_folder) tests.push_back({.program = file.path, .problem = file.problem});  // It may hide tests.
  }
  if (tests.empty())
    throw CommandError(folder + ": no program here has NAME.out or output.txt beside it" + kUnitAdvice);
  std::sort(tests.begin(), tests.end(), [](const TestCase& a, const TestCase& b) { return a.program < b.program; });
  return tests;
}

TestCase test_of(const std::string& program) {
  if (!is_there(program)) throw CommandError(program + ": no such file or folder");
  const auto expected = expected_output_of(program);
  if (!expected)
    throw CommandError(program + ": its expected output, NAME.out or output.txt, is not beside it" + kUnitAdvice);
  return make_test({program, problem_of(program)}, *expected);
}

// Two lines that differ only in a space at the end would look alike.
std::string visible(const std::string& line) {
  std::string text = abc::printable(line);
  const bool is_change = text.starts_with('-') || text.starts_with('+');
  if (is_change && text.ends_with(' ')) text.replace(text.size() - 1, 1, "\\u{20}");
  return text;
}

}  // namespace

std::vector<TestCase> find_tests(const std::vector<std::string>& paths) {
  std::vector<TestCase> tests;
  for (const std::string& path : paths) {
    const std::vector<TestCase> found = is_folder(path) ? tests_below(path) : std::vector{test_of(path)};
    tests.insert(tests.end(), found.begin(), found.end());
  }
  return tests;
}

TestResult judge(const ProcessResult& run, const std::string& expected_output) {
  TestResult result{.details = diff_lines(split_lines(expected_output), split_lines(run.output)),
                    .seconds = run.seconds};
  if (!run.succeeded()) {
    result.failure = run.describe_ending();
  } else if (!result.details.empty()) {
    result.failure = "printed something else";
  } else {
    return result;
  }
  std::vector<std::string_view> errors = split_lines(run.errors);
  errors.resize(std::min(errors.size(), kMaxErrorLines));
  for (const std::string_view line : errors) result.details.push_back("stderr: " + std::string(line));
  for (std::string& line : result.details) line = visible(line);
  return result;
}

}  // namespace avm2::shell
