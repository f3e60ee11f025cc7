#include "shell/testing/unit/reports/utest_report.h"

#include <algorithm>

#include "shell/pattern.h"
#include "shell/testing/unit/reports/lines.h"

namespace avm2::shell::unit {
namespace {

// There is a mark for each assertion.
Status status_of(std::string_view word, std::string_view marks) {
  if (word == "OK") return marks == "I" ? Status::Ignored : Status::Passed;
  return word == "ERROR" ? Status::Error : Status::Failed;
}

}  // namespace

std::vector<Case> read_utest_listing(std::span<const std::string> lines, bool is_ok) {
  static const Pattern class_line(R"(^[\w.]+$)");
  static const Pattern test_line(R"(^  (\w*): (OK|ERROR|FAILURE|WARNING) ?([.A-Z]*)$)");
  std::vector<Case> cases;
  std::string class_name;
  for (const std::string& line : lines) {
    if (read_utest_verdict(line)) break;
    if (class_line.find(line)) {
      class_name = line;
    } else if (const auto test = test_line.find(line)) {
      cases.push_back({.name = {class_name, std::string((*test)[1])}, .status = status_of((*test)[2], (*test)[3])});
    } else if (!cases.empty() && (line.starts_with("    ") || line.starts_with("Called from"))) {
      const std::string text = line.substr(std::min(line.find_first_not_of(' '), line.size()));
      if (cases.back().message.empty()) cases.back().message = text;
      cases.back().details += text + '\n';
    }
  }
  const bool names_failure = std::any_of(cases.begin(), cases.end(), [](const Case& c) { return c.has_failed(); });
  if (is_ok ? cases.empty() : !names_failure) cases.push_back({.status = is_ok ? Status::Passed : Status::Failed});
  return cases;
}

}  // namespace avm2::shell::unit
