// What test frameworks print, and what they send over their CI socket, through to the JUnit file.
#include "shell/os/files.h"
#include "shell/testing/diff.h"
#include "shell/testing/unit/reports/ci_message.h"
#include "shell/testing/unit/reports/printed_report.h"
#include "shell/testing/unit/summary.h"
#include "tests/fuzz/target.h"

namespace avm2::fuzz {
namespace {

namespace unit = shell::unit;

void feed(Input input) {
  const std::string text(as_text(input));
  unit::Log log;
  for (const std::string_view line : shell::split_lines(text)) {
    unit::classify_line(line);
    if (std::optional<unit::Case> news = unit::read_ci_message(line)) log.ci.add(std::move(*news));
    if (unit::ends_ci_run(line)) log.ci.close();
  }
  const std::vector results{unit::judge_suite({.output = text}, std::move(log), "")};
  const unit::Tally tally(results);
  require(tally.is_success() || !unit::describe_failures(results[0]).empty(), "a failure is described");
  require(unit::junit_report(results).find('\0') == std::string::npos, "the JUnit file has no NUL");
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> reports;
  for (const std::string& path : shell::files_below("tests/shell/suites/reports", {".txt"})) {
    reports.push_back(shell::read_file(path));
  }
  for (const std::string_view ending : {
           "status='success'/>",
           "status='ignore'><skipped/></testcase>",
           "status='failure'><failure message='3 &lt; 4' type='t'>at A/f()[A.as:2]</failure></testcase>",
           "status='error'><error message=\"&#233;\"><![CDATA[at B/g()]]></error></testcase>",
       }) {
    const std::string start = "<testcase classname='shop::CartTest' name='sums' time='0.5' ";
    reports.push_back(as_bytes(start + std::string(ending) + "\n<endOfTestRun/>"));
  }
  return reports;
}

}  // namespace

const Target kReport{"report", feed, seeds};

}  // namespace avm2::fuzz
