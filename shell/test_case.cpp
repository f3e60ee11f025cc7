#include "shell/test_case.h"

#include <algorithm>
#include <array>
#include <optional>
#include <set>

#include "abc/printable.h"
#include "abc/text/decode.h"
#include "shell/command.h"
#include "shell/diff.h"
#include "shell/files.h"

namespace avm2::shell {
namespace {

// Where several programs share an expected output, the first of these is the one that runs.
constexpr std::array<std::string_view, 4> kProgramExtensions{".swf", ".abc", ".abcs", ".as"};
constexpr std::size_t kMaxErrorLines = 12;

std::optional<std::string> expected_output_of(const std::string& program) {
  const std::size_t name = program.rfind('/') + 1;
  const std::size_t dot = program.rfind('.');
  std::string path = (dot != std::string::npos && dot > name ? program.substr(0, dot) : program) + ".out";
  if (!is_file(path) && program.substr(name) == "test.swf") path = program.substr(0, name) + "output.txt";
  return is_file(path) ? std::optional(path) : std::nullopt;
}

std::vector<TestCase> tests_below(const std::string& folder) {
  const std::vector<std::string> programs = files_below(folder, {kProgramExtensions.begin(), kProgramExtensions.end()});
  std::vector<TestCase> tests;
  std::set<std::string> taken;
  for (const std::string_view extension : kProgramExtensions) {
    for (const std::string& program : programs) {
      const auto expected = has_extension(program, extension) ? expected_output_of(program) : std::nullopt;
      if (expected && taken.insert(*expected).second) tests.push_back({program, *expected});
    }
  }
  if (tests.empty()) throw CommandError(folder + ": no program here has NAME.out or output.txt beside it");
  std::sort(tests.begin(), tests.end(), [](const TestCase& a, const TestCase& b) { return a.program < b.program; });
  return tests;
}

TestCase test_of(const std::string& program) {
  if (!is_file(program)) throw CommandError(program + ": no such file or folder");
  const auto expected = expected_output_of(program);
  if (!expected) throw CommandError(program + ": its expected output, NAME.out or output.txt, is not beside it");
  return {program, *expected};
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

TestResult judge(const ProcessResult& run, const std::string& expected_output, bool may_throw) {
  const std::string expected = abc::text::to_utf8(expected_output);
  TestResult result{.details = diff_lines(split_lines(expected), split_lines(run.output)), .seconds = run.seconds};
  const bool threw = run.ending == ProcessResult::Ending::Exited && run.code == static_cast<int>(ExitCode::Failure);
  if (!run.succeeded() && !(threw && may_throw)) {
    result.failure = run.describe_ending();
  } else if (!result.details.empty()) {
    result.failure = "printed something else";
  } else {
    return result;
  }
  std::vector<std::string_view> errors = split_lines(run.errors);
  errors.resize(std::min(errors.size(), kMaxErrorLines));
  for (const std::string_view line : errors) result.details.push_back("stderr: " + std::string(line));
  for (std::string& line : result.details) line = abc::printable(line);
  return result;
}

}  // namespace avm2::shell
