// avm2 test: runs programs, each in its own process, and compares what they print with their expected output.
// With --unit, the programs are suites that check themselves.
#include <fmt/core.h>

#include "abc/printable.h"
#include "abc/text/decode.h"
#include "shell/command.h"
#include "shell/coverage/coverage_file.h"
#include "shell/input.h"
#include "shell/os/files.h"
#include "shell/os/output.h"
#include "shell/os/parallel.h"
#include "shell/os/terminal.h"
#include "shell/testing/junit.h"
#include "shell/testing/test_case.h"
#include "shell/testing/unit/unit_tests.h"

namespace avm2::shell {
namespace {

std::string coloured(const std::string& line) {
  if (line.starts_with('-')) return styled(Stream::Output, Style::Red, line);
  if (line.starts_with('+')) return styled(Stream::Output, Style::Green, line);
  return line.starts_with('@') ? styled(Stream::Output, Style::Cyan, line) : line;
}

void print_failure(const TestCase& test, const TestResult& result) {
  print(fmt::format("{} {}: {}\n", styled(Stream::Output, Style::Red, "FAIL"), abc::printable(test.program),
                    result.failure));
  for (const std::string& line : result.details) print("  " + coloured(line) + "\n");
  flush_output();
}

class TestCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.texts({"PATH", "", "Programs, or folders to search for them", true}, paths_);
    options.flag({"--unit", "", "Run suites of FlexUnit, ASUnit, utest or munit, or test classes in source"}, is_unit_);
    options.text({"--filter", "TEXT", "With --unit, only the tests whose package.Class.method holds this"}, filter_);
    options.texts({"--exclude", "PATH", "With --unit, leave out the tests in this file or folder; may be repeated"},
                  excluded_);
    options.choice<std::string>({"--engine", "", "The engine that runs them"}, engine_,
                                {{"typed", "typed"}, {"untyped", "untyped"}, {"checked", "checked"}});
    options.text({"--allow-dir", "FOLDER", "Let them use the files below this folder"}, allowed_directory_);
    options.texts({"--run-option", "OPTION", "Pass this to avm2 run, as in --run-option=--rules=2008; may be repeated"},
                  run_options_);
    options.number({"-j,--jobs", "N", "Programs to run at once (default: one per processor)"}, jobs_, 1, kMaxJobs);
    options.seconds({"--timeout", "SECONDS", "The time limit for each program (default: 60)"}, timeout_);
    options.text({"--junit", "FILE", "Also write the results as JUnit XML"}, junit_path_);
    coverage_.declare(options);
    source_.declare(options);
  }

  ExitCode execute() override {
    if (!is_unit_ && !filter_.empty()) throw CommandError("--filter picks unit tests, so it needs --unit");
    if (!is_unit_ && !excluded_.empty()) throw CommandError("--exclude leaves out unit tests, so it needs --unit");
    coverage_.prepare(paths_);
    if (is_unit_) coverage_.leave_out_test_tools();
    return coverage_.finish(is_unit_ ? run_suites() : compare_outputs(), source_, print);
  }

 private:
  [[nodiscard]] ExitCode run_suites() const {
    return unit::run_unit_tests(
        {{paths_, excluded_, source_, filter_}, junit_path_, jobs_, [&](const std::vector<std::string>& arguments) {
           return call_run(arguments);
         }});
  }

  [[nodiscard]] ProcessResult call_run(const std::vector<std::string>& arguments) const {
    std::vector<std::string> command{own_executable(), "run", "--engine", engine_};
    if (!allowed_directory_.empty()) command.push_back("--allow-dir=" + allowed_directory_);
    if (coverage_.is_wanted()) command.push_back(coverage_.argument_for_child());
    command.insert(command.end(), run_options_.begin(), run_options_.end());
    command.insert(command.end(), arguments.begin(), arguments.end());
    return run_process(command, timeout_);
  }

  [[nodiscard]] ExitCode compare_outputs() const {
    const FoundTests found = find_tests(paths_);
    const std::vector<TestCase>& tests = found.tests;
    for (const TestCase& test : tests) {
      for (const std::string& input : {test.program, test.expected_output}) {
        require_other_file(junit_path_, input);
        coverage_.require_other_than(input);
      }
    }
    std::vector<TestResult> results(tests.size());
    std::size_t failed = 0;
    ProgressBar progress(tests.size());
    const auto report = [&](std::size_t i) {
      if (!results[i].failure.empty()) {
        ++failed;
        progress.clear();
        print_failure(tests[i], results[i]);
      }
      progress.advance(tests[i].program);
    };
    for_each_in_parallel(
        tests.size(), jobs_, [&](std::size_t i) { results[i] = run(tests[i]); }, report);
    progress.clear();
    if (found.passed_over > 0) {
      report_error(fmt::format("passed over {} program{} without an expected output", found.passed_over,
                               found.passed_over == 1 ? "" : "s"));
    }
    print(fmt::format("{} passed, {} failed\n", tests.size() - failed, failed));
    if (!junit_path_.empty()) write_file(junit_path_, junit_report(tests, results));
    return failed == 0 ? ExitCode::Success : ExitCode::Failure;
  }

  [[nodiscard]] TestResult run(const TestCase& test) const {
    if (!test.problem.empty()) return {.failure = test.problem};
    std::vector<std::string> arguments = source_.as_arguments();
    arguments.push_back(test.program.starts_with('-') ? "./" + test.program : test.program);
    try {
      std::string expected;
      blaming(test.expected_output, [&] { expected = abc::text::to_utf8(read_text_file(test.expected_output)); });
      TestResult result = judge(call_run(arguments), expected);
      // A program prints UTF-8 as a rule, so a file in some code page is then the likelier cause.
      if (!result.failure.empty()) blaming(test.expected_output, [&] { abc::text::require_utf8(expected); });
      return result;
    } catch (const CommandError& error) {
      return {.failure = error.what()};
    } catch (const std::bad_alloc&) {
      return {.failure = "its output is too large to compare"};
    }
  }

  std::vector<std::string> paths_;
  bool is_unit_ = false;
  std::string filter_;
  std::vector<std::string> excluded_;
  std::string allowed_directory_;
  std::string engine_ = "typed";
  std::vector<std::string> run_options_;
  int jobs_ = default_jobs();
  double timeout_ = 60;
  std::string junit_path_;
  CoverageFile coverage_;
  SourceOptions source_;
};

}  // namespace

std::unique_ptr<Command> make_test_command() { return std::make_unique<TestCommand>(); }

}  // namespace avm2::shell
