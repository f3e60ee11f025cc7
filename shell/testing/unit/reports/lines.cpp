#include "shell/testing/unit/reports/lines.h"

#include <array>

#include "shell/pattern.h"

namespace avm2::shell::unit {
namespace {

std::size_t count_of(std::string_view digits) { return digits.empty() ? 0 : std::stoul(std::string(digits)); }

Status status_of_mark(char mark) {
  if (mark == '.') return Status::Started;
  if (mark == 'I') return Status::Ignored;
  return mark == 'F' ? Status::Failed : Status::Error;
}

}  // namespace

std::string undecorated(std::string_view line) {
  static const Pattern prefix(R"(^(?:[\d/:. ]*\[(?:INFO|WARN|ERROR)\] \S+ |\S+\.hx:\d+: ))");
  std::string text;
  for (std::size_t colour = 0; (colour = line.find("\x1b[")) != std::string_view::npos;) {
    const std::size_t end = line.find('m', colour);
    if (end == std::string_view::npos) break;
    text += line.substr(0, colour);
    line.remove_prefix(end + 1);
  }
  text += line;
  if (const auto found = prefix.find(text)) text.erase(0, found->front().size());
  return text;
}

std::optional<Case> read_progress(std::string_view line) {
  static const Pattern progress(R"(^((?:[\w$.]+::)?[\w$]+\.[\w$]+(?: ?\(.*\))?) ([.FEI])$)");
  const auto found = progress.find(line);
  if (!found) return std::nullopt;
  return Case{.name = TestName::parse((*found)[1]), .status = status_of_mark((*found)[2][0])};
}

std::optional<Totals> read_totals(std::string_view line) {
  // The groups are the tests run, the failures, the errors and the ignored tests, as far as there are any.
  static const std::array forms{
      Pattern(R"(^OK \((\d{1,6}) test ?s?\)$)"),
      Pattern(R"(^FAILURES!!! Tests run: (\d{1,6}), (\d{1,6}) Failures:)"),
      Pattern(R"(^Tests run: (\d{1,6})(?:, +Failures: (\d{1,6}), +Errors: (\d{1,6})(?:, +Ignored: (\d{1,6}))?)?$)"),
      Pattern(R"(^Tests: (\d{1,6}) +Passed: \d+ +Failed: (\d{1,6}) +Errors: (\d{1,6}) +Ignored: (\d{1,6}) )"),
      Pattern(R"(^\[WARNING\] No tests were found or executed)"),
  };
  for (const Pattern& form : forms) {
    std::optional<Pattern::Groups> found = form.find(line);
    if (!found) continue;
    found->resize(5);
    return Totals{count_of((*found)[1]), count_of((*found)[2]) + count_of((*found)[3]), count_of((*found)[4])};
  }
  return std::nullopt;
}

std::optional<bool> read_utest_verdict(std::string_view line) {
  if (line.starts_with("results: ALL TESTS OK")) return true;
  if (line.starts_with("results: SOME TESTS FAILURES")) return false;
  return std::nullopt;
}

}  // namespace avm2::shell::unit
