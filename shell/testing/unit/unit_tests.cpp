#include "shell/testing/unit/unit_tests.h"

#include <fmt/core.h>

#include <set>

#include "abc/printable.h"
#include "shell/os/files.h"
#include "shell/os/output.h"
#include "shell/os/parallel.h"
#include "shell/os/temporary_folder.h"
#include "shell/os/terminal.h"
#include "shell/testing/unit/suites.h"
#include "shell/testing/unit/summary.h"

namespace avm2::shell::unit {
namespace {

SuiteResult run_suite(const Suite& suite, const std::string& log_path, const Request& request) {
  std::vector<std::string> arguments{"--unit-log", log_path};
  arguments.insert(arguments.end(), suite.arguments.begin(), suite.arguments.end());
  const ProcessResult run = request.run(arguments);
  SuiteResult result = judge_suite(run, read_log(log_path), request.search.filter);
  result.name = suite.name;
  return result;
}

// The frameworks pass over some methods without a word, such as one that is not public.
void note_tests_not_run(const Suite& suite, const SuiteResult& result) {
  if (!result.problem.empty()) return;
  std::set<std::string> reported;  // A class that is ignored, or fails as a whole, is reported without a method.
  for (const Case& test : result.cases) {
    reported.insert(test.name.method == kInitializationError ? test.name.class_name : test.name.full());
  }
  for (const TestName& test : suite.found_tests) {
    if (reported.contains(test.full()) || reported.contains(test.class_name)) continue;
    print_error("note: " + abc::printable(test.full()) + " looks like a test, but the framework did not run it\n");
  }
}

// The results of an earlier run must not stand for one that could not even start.
std::vector<Suite> find_suites_or_report(const Request& request, const std::string& folder) {
  try {
    return find_suites(request.search, folder);
  } catch (const CommandError& error) {
    const SuiteResult failure{.name = request.search.paths.front(), .problem = "could not run", .errors = error.what()};
    if (!request.junit_path.empty()) write_file(request.junit_path, junit_report({&failure, 1}));
    throw;
  }
}

}  // namespace

ExitCode run_unit_tests(const Request& request) {
  for (const std::string& path : request.search.paths) require_other_file(request.junit_path, path);
  create_folder_of(request.junit_path);
  const TemporaryFolder folder;
  const std::vector<Suite> suites = find_suites_or_report(request, folder.path());
  std::vector<SuiteResult> results(suites.size());
  ProgressBar progress(suites.size());
  const auto work = [&](std::size_t i) {
    results[i] = run_suite(suites[i], fmt::format("{}/{}.log", folder.path(), i), request);
  };
  const auto report = [&](std::size_t i) {
    progress.clear();
    note_tests_not_run(suites[i], results[i]);
    if (results[i].has_tried_to_draw) {
      print_error("note: " + abc::printable(suites[i].name) + ": Flex could not draw its window; that fails no test\n");
    }
    print(describe_failures(results[i]));
    flush_output();
    progress.advance(suites[i].name);
  };
  for_each_in_parallel(suites.size(), request.jobs, work, report);
  progress.clear();

  if (const Tally tally(results); tally.tests() == 0 && tally.is_success()) {
    const bool is_filtered = !request.search.filter.empty();
    results.push_back({.name = is_filtered ? "--filter " + request.search.filter : request.search.paths.front(),
                       .problem = is_filtered ? "no test's name holds this" : "holds no test"});
    print(describe_failures(results.back()));
  }
  const Tally tally(results);
  print(tally.describe() + "\n");
  if (!request.junit_path.empty()) write_file(request.junit_path, junit_report(results));
  return tally.is_success() ? ExitCode::Success : ExitCode::Failure;
}

}  // namespace avm2::shell::unit
