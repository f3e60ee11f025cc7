// A table with bars, for the terminal.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "abc/printable.h"
#include "shell/bench/cells.h"
#include "shell/bench/reports.h"
#include "shell/os/terminal.h"

namespace avm2::shell::bench {
namespace {

constexpr int kBarColumns = 20;
constexpr std::size_t kCellColumns = 9;

std::string bar(double share) {
  static constexpr std::array kEighths{"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"};
  auto eighths = static_cast<std::size_t>(std::ceil(share * kBarColumns * kEighths.size()));
  std::string text;
  for (; eighths >= kEighths.size(); eighths -= kEighths.size()) text += "█";
  return text + kEighths[eighths];
}

std::string aligned(const Cells& cells, std::size_t name_columns) {
  std::string line = fmt::format("  {:<{}}", abc::printable(cells[0]), name_columns);
  for (const std::string& cell : std::span(cells).subspan(1)) {
    if (!cell.empty()) line += fmt::format(" {:>{}}", cell, kCellColumns);
  }
  return line;
}

}  // namespace

std::string text_report(const Table& table) {
  std::size_t name_columns = 0;
  for (const Row& row : table.rows) name_columns = std::max(name_columns, row.runner.size());
  std::string text = styled(Stream::Output, Style::Bold, abc::printable(table.title)) + '\n' +
                     styled(Stream::Output, Style::Dim, aligned(headings(table), name_columns)) + '\n';
  for (std::size_t runner = 0; runner < table.rows.size(); ++runner) {
    text += aligned(cells(table, runner), name_columns);
    if (table.rows[runner].programs > 0) {
      const Style engine_style = runner == kTyped ? Style::Green : Style::Blue;
      text += ' ' + styled(Stream::Output, runner < kEngineCount ? engine_style : Style::Yellow,
                           bar(table.rows[runner].relative_time / table.longest_relative_time()));
    }
    if (const std::string note = coverage_note(table, runner); !note.empty()) text += ' ' + note;
    text += '\n';
  }
  return text + "  " + describe_speedup(table) + '\n';
}

}  // namespace avm2::shell::bench
