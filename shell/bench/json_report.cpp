// The result as JSON. docs/command-line.md lists the fields.
#include <array>
#include <nlohmann/json.hpp>

#include "abc/printable.h"
#include "shell/bench/reports.h"

namespace avm2::shell::bench {
namespace {

using Json = nlohmann::ordered_json;

Json row_json(const Table& table, std::size_t runner) {
  const Row& row = table.rows[runner];
  Json json{{"median", table.measure == Measure::Mixed ? Json() : Json(row.median.figure)},
            {"spread", row.spread},
            {"peak_bytes", static_cast<std::uint64_t>(row.median.peak_bytes)},
            {"relative_time", row.relative_time}};
  if (runner == kUntyped || runner == kTyped) {
    json["seconds_verifying"] = row.median.seconds_verifying;
    json["seconds_translating"] = row.median.seconds_translating;
  }
  return json;
}

Json table_json(const Table& table) {
  static constexpr std::array kMeasureNames{"seconds", "metric", "score", "mixed"};
  Json runners = Json::object();
  for (std::size_t runner = 0; runner < table.rows.size(); ++runner) {
    if (table.rows[runner].programs > 0) runners[abc::printable(table.rows[runner].runner)] = row_json(table, runner);
  }
  return {{"name", abc::printable(table.title)},
          {"measure", kMeasureNames[static_cast<std::size_t>(table.measure)]},
          {"runners", runners},
          {"speedup",
           {{"total", table.speedup()}, {"shape", table.speedup_from_shape()}, {"types", table.speedup_from_types()}}}};
}

}  // namespace

std::string json_report(std::span<const Table> programs, int runs) {
  Json report{{"runs", runs}, {"programs", Json::array()}};
  for (const Table& table : programs) report["programs"].push_back(table_json(table));
  report["geometric_mean"] = table_json(geometric_mean(programs));
  return report.dump(2) + '\n';
}

}  // namespace avm2::shell::bench
