#include "shell/bench/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace avm2::shell::bench {
namespace {

constexpr double kMebibyte = 1 << 20;
// Past these, a ratio says little. A small whole figure has been rounded.
constexpr double kMostSpread = 0.5;
constexpr double kLeastWholeFigure = 10;

std::string duration(double seconds) {
  return seconds < 1 ? fmt::format("{:.2f} ms", seconds * 1000) : fmt::format("{:.2f} s", seconds);
}

std::string figure(Measure measure, double value) {
  if (measure == Measure::Mixed) return "-";
  return measure == Measure::Seconds ? duration(value) : fmt::format("{:.6g}", value);
}

}  // namespace

Cells headings(const Table& table) {
  const char* printed = table.measure == Measure::Score ? "score" : "metric";
  return {"",        table.measure == Measure::Seconds ? "time" : printed, "spread", "memory", "verify", "translate",
          "vs typed"};
}

Cells cells(const Table& table, std::size_t runner) {
  const Row& row = table.rows[runner];
  if (row.programs == 0) return {row.runner, "skipped"};
  const bool verifies = runner == kUntyped || runner == kTyped;
  return {row.runner,
          figure(table.measure, row.median.figure),
          table.runs > 1 ? fmt::format("{:.1f}%", row.spread * 100) : "-",
          fmt::format("{:.1f} MiB", row.median.peak_bytes / kMebibyte),
          verifies ? duration(row.median.seconds_verifying) : "-",
          verifies ? duration(row.median.seconds_translating) : "-",
          fmt::format("{:.2f}x", row.relative_time)};
}

std::string coverage_note(const Table& table, std::size_t runner) {
  const std::size_t covered = table.rows[runner].programs;
  const std::size_t all = table.rows[kTyped].programs;
  return covered == 0 || covered == all ? "" : fmt::format("over {} of {} programs", covered, all);
}

std::string describe_speedup(const Table& table) {
  const auto is_unsteady = [](const Row& row) {
    const double figure = row.median.figure;
    return row.spread > kMostSpread || (figure < kLeastWholeFigure && figure == std::floor(figure));
  };
  const bool is_rough = std::ranges::any_of(std::span(table.rows).first(kEngineCount), is_unsteady);
  return fmt::format("typed is {:.2f}x as fast as checked: {:.2f}x from the shape, {:.2f}x from the types{}",
                     table.speedup(), table.speedup_from_shape(), table.speedup_from_types(),
                     is_rough ? " (rough: the figures are small, or far apart)" : "");
}

}  // namespace avm2::shell::bench
