#include "shell/bench/results.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace avm2::shell::bench {
namespace {

constexpr std::array kSampleFields{&Sample::figure, &Sample::peak_bytes, &Sample::seconds_verifying,
                                   &Sample::seconds_translating};

Row summarise(const std::string& runner, std::vector<Sample> samples) {
  Row row{runner};
  if (samples.empty()) return row;
  row.programs = 1;
  for (const auto field : kSampleFields) {
    std::sort(samples.begin(), samples.end(), [&](const Sample& a, const Sample& b) { return a.*field < b.*field; });
    row.median.*field = (samples[(samples.size() - 1) / 2].*field + samples[samples.size() / 2].*field) / 2;
    if (field == &Sample::figure) row.spread = (samples.back().figure - samples.front().figure) / row.median.figure;
  }
  return row;
}

Row mean_of_runner(std::span<const Table> tables, std::size_t runner) {
  std::vector<Row> rows;
  for (const Table& table : tables) {
    if (table.rows[runner].programs > 0) rows.push_back(table.rows[runner]);
  }
  Row mean{tables.front().rows[runner].runner, rows.size()};
  if (rows.empty()) return mean;
  const auto mean_of = [&](const auto& value_of) {
    double logarithms = 0;
    for (const Row& row : rows) logarithms += std::log(value_of(row));
    return std::exp(logarithms / static_cast<double>(rows.size()));
  };
  for (const auto field : kSampleFields) {
    mean.median.*field = mean_of([&](const Row& row) { return row.median.*field; });
  }
  // As factors, or one steady program would make the mean 0.
  mean.spread = mean_of([](const Row& row) { return 1 + row.spread; }) - 1;
  mean.relative_time = mean_of([](const Row& row) { return row.relative_time; });
  return mean;
}

}  // namespace

double Table::longest_relative_time() const {
  double longest = 0;
  for (const Row& row : rows) longest = std::max(longest, row.relative_time);
  return longest;
}

Table tabulate(const std::string& program, Measure measure, std::span<const Runner> runners,
               std::span<const std::vector<Sample>> samples) {
  Table table{program, measure, samples[kTyped].size()};
  for (std::size_t i = 0; i < runners.size(); ++i) table.rows.push_back(summarise(runners[i].name, samples[i]));
  const double typed = table.rows[kTyped].median.figure;
  for (Row& row : table.rows) {
    if (row.programs == 0) continue;
    row.relative_time = measure == Measure::Score ? typed / row.median.figure : row.median.figure / typed;
  }
  return table;
}

Table geometric_mean(std::span<const Table> tables) {
  Table mean{"geometric mean", tables.front().measure, tables.front().runs};
  for (const Table& table : tables) {
    if (table.measure != mean.measure) mean.measure = Measure::Mixed;
  }
  for (std::size_t runner = 0; runner < tables.front().rows.size(); ++runner) {
    mean.rows.push_back(mean_of_runner(tables, runner));
  }
  return mean;
}

}  // namespace avm2::shell::bench
