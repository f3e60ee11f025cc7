// The result as a bar chart, in one page that needs no script and no other file.
#include <fmt/core.h>

#include "abc/printable.h"
#include "shell/bench/cells.h"
#include "shell/bench/reports.h"

namespace avm2::shell::bench {
namespace {

constexpr std::string_view kHead = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>avm2 bench</title>
<style>
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
section { margin-top: 2rem; overflow-x: auto; }
h2 { font-size: 1.1rem; margin: 0; }
p { margin: 0 0 .5rem; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .1rem .5rem; text-align: right; white-space: nowrap; }
th[scope=row] { padding-left: 0; text-align: left; }
th[scope=col] { font-weight: normal; opacity: .7; }
.chart { width: 40%; min-width: 8rem; text-align: left; font-size: .8rem; }
.chart div { height: 1rem; min-width: 2px; border-radius: 2px; }
.engine { background: #5b8fd0; }
.typed { background: #2a9d6a; }
.peer { background: #d9a03c; }
</style>
<h1>avm2 bench</h1>
)";

std::string row_html(const Table& table, std::size_t runner) {
  const Cells texts = cells(table, runner);
  std::string html = fmt::format(R"(<tr><th scope="row">{}</th>)", abc::printable_markup(texts[0]));
  for (const std::string& text : std::span(texts).subspan(1)) html += "<td>" + text + "</td>";
  html += R"(<td class="chart">)";
  if (table.rows[runner].programs > 0) {
    const char* engine_class = runner == kTyped ? "typed" : "engine";
    html +=
        fmt::format(R"(<div class="{}" style="width: {:.1f}%"></div>)", runner < kEngineCount ? engine_class : "peer",
                    100 * table.rows[runner].relative_time / table.longest_relative_time());
  }
  return html + coverage_note(table, runner) + "</td></tr>\n";
}

std::string table_html(const Table& table) {
  std::string html = fmt::format("<section>\n<h2>{}</h2>\n<p>{}</p>\n<table>\n<tr>", abc::printable_markup(table.title),
                                 describe_speedup(table));
  for (const std::string& heading : headings(table)) html += R"(<th scope="col">)" + heading + "</th>";
  html += "<td></td></tr>\n";
  for (std::size_t runner = 0; runner < table.rows.size(); ++runner) html += row_html(table, runner);
  return html + "</table>\n</section>\n";
}

}  // namespace

std::string html_report(std::span<const Table> programs, int runs) {
  std::string html = fmt::format("{}<p>Runs behind each median: {}. A shorter bar is faster.</p>\n", kHead, runs);
  if (programs.size() > 1) html += table_html(geometric_mean(programs));
  for (const Table& table : programs) html += table_html(table);
  return html + "</html>\n";
}

}  // namespace avm2::shell::bench
