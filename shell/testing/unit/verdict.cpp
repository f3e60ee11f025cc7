#include "shell/testing/unit/verdict.h"

#include <algorithm>
#include <utility>

#include "shell/testing/unit/reports/printed_report.h"

namespace avm2::shell::unit {
namespace {

// All three tell of the same tests, so only the fullest is counted.
Report best_report(const ProcessResult& run, const Log& log) {
  if (log.followed.has_begun) return log.followed;
  return log.ci.has_begun ? log.ci : read_printed_report(run.output);
}

void blame(std::vector<Case>& cases, Case error) {
  const auto is_named = [&](const Case& test) { return test.name == error.name; };
  const auto test = error.name == TestName{} ? cases.rend() : std::find_if(cases.rbegin(), cases.rend(), is_named);
  if (test == cases.rend()) {
    error.name = {"", "(outside the tests)"};
    error.is_fixture = true;
    cases.push_back(std::move(error));
  } else if (test->has_failed()) {
    test->details += '\n' + (error.details.empty() ? error.message : error.details);
  } else {
    error.seconds = test->seconds;
    *test = std::move(error);
  }
}

std::string problem_of(const ProcessResult& run, const Log& log, const Report& report) {
  const bool has_exited = run.ending == ProcessResult::Ending::Exited;
  const std::string ending = run.succeeded() ? "" : "; it " + run.describe_ending();
  const std::string where = report.cases.empty() ? "" : ", at " + report.cases.back().name.full();
  if (!has_exited) return run.describe_ending() + (report.is_closed ? " after its report" : where);
  if (report.counts_too_many)
    return "its report counts more than avm2's limit of " + std::to_string(kMaxCountedTests) + " tests";
  if (report.has_begun && !report.is_closed) return "stopped half way" + where + ending;
  if (report.cases.empty()) return "reported no test" + ending;
  if (report.has_failure()) return {};
  if (log.has_other_failure || log.ci.has_failure()) return "another of its reports has a failure";
  return run.succeeded() ? "" : run.describe_ending() + ", though no test failed";
}

// A failure that is not one test's own may be why a wanted test did not run, or passed.
bool is_wanted(const Case& test, const std::string& filter) {
  const bool is_general = test.is_fixture || test.name.method.empty() || test.name.method == kInitializationError;
  return test.name.full().find(filter) != std::string::npos || (is_general && test.has_failed());
}

}  // namespace

SuiteResult judge_suite(const ProcessResult& run, Log log, const std::string& filter) {
  Report report = best_report(run, log);
  SuiteResult result{
      .output = run.output, .errors = run.errors, .seconds = run.seconds, .has_tried_to_draw = log.has_tried_to_draw};
  const bool has_no_test = report.cases.empty();
  if (has_no_test || !report.is_closed) result.problem = problem_of(run, log, report);
  for (Case& error : log.uncaught) blame(report.cases, std::move(error));
  for (Case& test : report.cases) {
    if (test.status == Status::Started) test = {test.name, Status::Error, "did not finish"};
  }
  if (result.problem.empty()) result.problem = problem_of(run, log, report);
  std::erase_if(report.cases, [&](const Case& test) { return !is_wanted(test, filter); });
  result.cases = std::move(report.cases);
  return result;
}

}  // namespace avm2::shell::unit
