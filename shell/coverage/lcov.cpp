#include "shell/coverage/lcov.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "abc/printable.h"
#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

struct Share {
  std::size_t hit = 0;
  std::size_t found = 0;

  void add(Share other) { *this = {hit + other.hit, found + other.found}; }

  // Rounded down, so that 100% means all.
  [[nodiscard]] std::string percentage() const {
    const std::size_t thousandths = found == 0 ? 0 : hit * 1000 / found;
    return fmt::format("{}.{}%", thousandths / 10, thousandths % 10);
  }
};

Share share_of_lines(const SourceCoverage& source) {
  const auto hit = std::count_if(source.lines.begin(), source.lines.end(), [](auto& line) { return line.second != 0; });
  return {static_cast<std::size_t>(hit), source.lines.size()};
}

Share share_of_methods(const SourceCoverage& source) {
  const auto was_called = [](const auto& method) { return method.second.calls != 0; };
  const auto hit = std::count_if(source.methods.begin(), source.methods.end(), was_called);
  return {static_cast<std::size_t>(hit), source.methods.size()};
}

template <class Number>
Number number_in(std::string_view text) {
  Number number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

// `fields` are the two on each side of a comma.
void add_record(SourceCoverage& source, std::string_view kind, std::string_view fields) {
  const std::string second(fields.substr(fields.find(',') + 1));
  if (kind == "FN") source.methods[second].line = number_in<std::uint32_t>(fields);
  if (kind == "FNDA") source.methods[second].calls += number_in<std::uint64_t>(fields);
  if (kind == "DA") source.lines[number_in<std::uint32_t>(fields)] += number_in<std::uint64_t>(second);
}

}  // namespace

std::string to_lcov(const CoverageReport& report) {
  std::string text;
  for (const auto& [path, source] : report) {
    text += fmt::format("TN:\nSF:{}\n", path);
    for (const auto& [name, method] : source.methods) text += fmt::format("FN:{},{}\n", method.line, name);
    for (const auto& [name, method] : source.methods) text += fmt::format("FNDA:{},{}\n", method.calls, name);
    const Share methods = share_of_methods(source);
    text += fmt::format("FNF:{}\nFNH:{}\n", methods.found, methods.hit);
    for (const auto& [line, runs] : source.lines) text += fmt::format("DA:{},{}\n", line, runs);
    const Share lines = share_of_lines(source);
    text += fmt::format("LF:{}\nLH:{}\nend_of_record\n", lines.found, lines.hit);
  }
  return text;
}

void add_lcov(CoverageReport& report, std::string_view text) {
  SourceCoverage* source = nullptr;
  for (const std::string_view line : split_lines(text)) {
    const std::string_view kind = line.substr(0, line.find(':'));
    const std::string_view fields = line.substr(line.find(':') + 1);
    if (kind == "SF") source = &report[std::string(fields)];
    if (source != nullptr) add_record(*source, kind, fields);
  }
}

std::string describe_totals(const CoverageReport& report) {
  Share lines;
  Share methods;
  for (const auto& [path, source] : report) {
    lines.add(share_of_lines(source));
    methods.add(share_of_methods(source));
  }
  return fmt::format("{} of {} lines ({}), {} of {} methods", lines.hit, lines.found, lines.percentage(), methods.hit,
                     methods.found);
}

std::string summarize(const CoverageReport& report) {
  constexpr std::size_t kMaxRows = 20;
  std::vector<std::pair<std::string_view, Share>> rows;
  for (const auto& [path, source] : report) rows.emplace_back(path, share_of_lines(source));
  std::string text;
  if (rows.size() > kMaxRows) {
    const auto missed = [](const auto& row) { return row.second.found - row.second.hit; };
    std::stable_sort(rows.begin(), rows.end(), [&](const auto& a, const auto& b) { return missed(a) > missed(b); });
    text = fmt::format("of {} files, the {} with the most lines that did not run:\n", rows.size(), kMaxRows);
    rows.resize(kMaxRows);
  }
  for (const auto& [path, lines] : rows) {
    text += fmt::format("{:>7} {:>5} of {:<5} {}\n", lines.percentage(), lines.hit, lines.found, abc::printable(path));
  }
  return text + "coverage: " + describe_totals(report) + "\n";
}

}  // namespace avm2::shell
