#include "shell/testing/unit/reports/printed_report.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "shell/pattern.h"
#include "shell/testing/diff.h"
#include "shell/testing/unit/reports/lines.h"
#include "shell/testing/unit/reports/utest_report.h"

namespace avm2::shell::unit {
namespace {

// Reads the reports that descend from JUnit's: perhaps a line for each test, a list of the failures, then the totals.
class Reader {
 public:
  void read(const std::string& line);
  Report finish();

 private:
  bool read_entry(const std::string& line);
  void read_numbered_entry(std::string_view text);
  void add_progress(Case news);
  void merge_listing();
  void close(const Totals& totals);

  Report report_;
  Report progress_;                      // Since the last totals.
  std::vector<Case> listing_;            // The same.
  std::optional<Status> listed_status_;  // Of the numbered entries, once their heading has come.
  bool is_asunit_ = false;
  std::optional<Totals> last_totals_;
};

void Reader::read(const std::string& line) {
  static const Pattern heading(R"(^There (?:was|were) \d+ (failure|error)s?:$)");
  if (const std::optional<Totals> totals = read_totals(line)) return close(*totals);
  if (std::optional<Case> news = read_progress(line)) return add_progress(std::move(*news));
  if (line.starts_with("AsUnit ")) is_asunit_ = true;
  if (const auto found = heading.find(line)) {
    listed_status_ = (*found)[1] == "error" ? Status::Error : Status::Failed;
  } else if (!read_entry(line) && !listing_.empty() && !line.empty()) {
    Case& entry = listing_.back();
    if (entry.details.empty()) entry.message = entry.details = line;
    if (line.starts_with("\tat ")) entry.details += '\n' + line;
  }
}

// Two listeners may print each line.
void Reader::add_progress(Case news) {
  const bool is_echo = !progress_.cases.empty() && progress_.cases.back().name == news.name &&
                       progress_.cases.back().status == news.status;
  if (!is_echo) progress_.add(std::move(news));
}

bool Reader::read_entry(const std::string& line) {
  static const Pattern numbered(R"(^\d+\)? (\S.*)$)");
  static const Pattern asunit_failure(R"(^(\S+\.[\w$]+) : (.*)$)");
  static const Pattern asunit_ignored(R"(^\[Ignore\] (?:found at: )?(\S+)(?: \((.*)\))?)");
  static const Pattern munit(R"(^ +(FAIL|ERROR|IGNORE): (.*)$)");
  static const Pattern munit_test(R"(([\w.]+)#(\w+))");
  if (const auto entry = listed_status_ ? numbered.find(line) : std::nullopt) {
    read_numbered_entry((*entry)[1]);
  } else if (const auto failure = is_asunit_ ? asunit_failure.find(line) : std::nullopt) {
    const std::string message((*failure)[2]);
    listing_.push_back({TestName::parse((*failure)[1]), Status::Failed, message, message});
  } else if (const auto ignored = asunit_ignored.find(line)) {
    listing_.push_back({TestName::parse((*ignored)[1]), Status::Ignored, std::string((*ignored)[2]), line});
  } else if (const auto result = munit.find(line)) {
    const std::string message((*result)[2]);
    const Status failed = (*result)[1] == "FAIL" ? Status::Failed : Status::Error;
    listing_.push_back({{}, (*result)[1] == "IGNORE" ? Status::Ignored : failed, message, message});
    if (const auto test = munit_test.find(message)) {
      listing_.back().name = {std::string((*test)[1]), std::string((*test)[2])};
    }
  } else {
    return false;
  }
  return true;
}

void Reader::read_numbered_entry(std::string_view text) {
  static const Pattern method_first(R"(^([\w$]+) ?\(([\w$.:]+)\):? ?(.*)$)");  // FlexUnit 1.
  static const Pattern class_first(R"(^(\S+?(?: ?\(.+?\))?)(?:\(\))?(?: (.*))?$)");
  Case entry{.status = listed_status_.value_or(Status::Failed)};
  if (const auto old = method_first.find(text)) {
    entry.name = {dotted((*old)[2]), std::string((*old)[1])};
    entry.message = (*old)[3];
  } else if (const auto found = class_first.find(text)) {
    entry.name = TestName::parse((*found)[1]);
    entry.message = (*found)[2];
  }
  entry.details = entry.message;
  listing_.push_back(std::move(entry));
}

void Reader::merge_listing() {
  std::vector<Case>& cases = progress_.cases;
  std::map<std::string, std::size_t> latest;  // By name.
  for (std::size_t i = 0; i < cases.size(); ++i) latest[cases[i].name.full()] = i;
  for (Case& entry : std::exchange(listing_, {})) {
    const auto [known, is_new] = latest.try_emplace(entry.name.full(), cases.size());
    if (is_new || entry.name == TestName{}) {
      cases.push_back(std::move(entry));
    } else if (Case& same = cases[known->second]; same.details.empty()) {
      entry.status = std::max(entry.status, same.status);
      same = std::move(entry);
    }
  }
}

void Reader::close(const Totals& totals) {
  const bool is_echo = progress_.cases.empty() && totals == last_totals_;  // From a second listener.
  const std::size_t listed = listing_.size();
  merge_listing();
  std::vector<Case> cases = std::exchange(progress_, {}).cases;
  listed_status_.reset();
  last_totals_ = totals;
  if (is_echo) return;
  if (report_.cases.size() + std::max(totals.run, totals.failures) + totals.ignored > kMaxCountedTests) {
    report_.counts_too_many = true;
    return report_.close();
  }

  for (Case& test : cases) test.status = std::max(test.status, Status::Passed);
  const auto count = [&](auto is_wanted) -> std::size_t {
    return std::count_if(cases.begin(), cases.end(), is_wanted);
  };
  const auto fill = [&](std::size_t known, std::size_t total, Status status) {
    if (total > known) cases.resize(cases.size() + total - known, {.status = status});
  };
  // A test may fail twice, so fewer names than failures need not mean that some are missing.
  const std::size_t failed = count([](const Case& test) { return test.has_failed(); });
  fill(failed == 0 ? 0 : std::max(failed, listed), totals.failures, Status::Failed);
  fill(count([](const Case& test) { return test.status == Status::Ignored; }), totals.ignored, Status::Ignored);
  fill(count([](const Case& test) { return test.status != Status::Ignored; }), totals.run, Status::Passed);
  report_.cases.insert(report_.cases.end(), cases.begin(), cases.end());
  report_.close();
}

Report Reader::finish() {
  std::vector<Case>& cases = progress_.cases;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (i + 1 < cases.size()) cases[i].status = std::max(cases[i].status, Status::Passed);
    report_.add(std::move(cases[i]));
  }
  return std::move(report_);
}

}  // namespace

Report read_printed_report(std::string_view output) {
  std::vector<std::string> lines;
  for (const std::string_view line : split_lines(output)) lines.push_back(undecorated(line));
  Reader reader;
  for (const std::string& line : lines) reader.read(line);
  Report report = reader.finish();
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::optional<bool> is_ok = read_utest_verdict(lines[i]);
    if (!is_ok) continue;
    if (!report.has_begun) report.close();
    const std::span<const std::string> rest = std::span(lines).subspan(i + 1);
    const auto next = std::ranges::find_if(rest, [](const auto& line) { return read_utest_verdict(line).has_value(); });
    const std::vector<Case> cases = read_utest_listing({rest.begin(), next}, *is_ok);
    report.cases.insert(report.cases.end(), cases.begin(), cases.end());
  }
  return report;
}

ReportLine classify_line(std::string_view line) {
  const std::string text = undecorated(line);
  std::optional<bool> is_ok = read_utest_verdict(text);
  if (const std::optional<Totals> totals = read_totals(text)) is_ok = totals->failures == 0;
  if (is_ok) return *is_ok ? ReportLine::ClosesWell : ReportLine::ClosesBadly;
  return read_progress(text) ? ReportLine::Progress : ReportLine::Other;
}

}  // namespace avm2::shell::unit
