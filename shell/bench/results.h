// The figures of a benchmark, and the statistics that lead to them.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "shell/bench/runner.h"

namespace avm2::shell::bench {

enum class Measure : std::uint8_t {
  Seconds,  // Processor time of the process.
  Metric,   // Printed by the program; lower is better.
  Score,    // Printed by the program; higher is better.
  Mixed,    // Of a mean over several of those, which has ratios but no figure.
};

struct Sample {
  double figure = 0;  // Above 0.
  double peak_bytes = 0;
  double seconds_verifying = 0;
  double seconds_translating = 0;
};

struct Row {
  std::string runner;
  std::size_t programs = 0;  // How many it stands for. A peer may have skipped some, or all.
  Sample median;
  double spread = 0;         // The range of the figures, as a share of their median.
  double relative_time = 0;  // How many times as fast the typed engine is.
};

struct Table {
  std::string title;
  Measure measure = Measure::Seconds;
  std::size_t runs = 0;   // Behind each median.
  std::vector<Row> rows;  // One for each runner.

  [[nodiscard]] double speedup() const { return rows[kChecked].relative_time; }
  [[nodiscard]] double speedup_from_shape() const { return speedup() / speedup_from_types(); }
  [[nodiscard]] double speedup_from_types() const { return rows[kUntyped].relative_time; }
  [[nodiscard]] double longest_relative_time() const;
};

// `samples` has an entry for each runner, which is empty if it skipped the program.
Table tabulate(const std::string& program, Measure measure, std::span<const Runner> runners,
               std::span<const std::vector<Sample>> samples);

// Takes at least one table. A peer's row covers the programs that it ran.
Table geometric_mean(std::span<const Table> tables);

}  // namespace avm2::shell::bench
