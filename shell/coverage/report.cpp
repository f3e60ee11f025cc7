#include "shell/coverage/report.h"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "abc/printable.h"
#include "interp/coverage.h"
#include "shell/coverage/method_names.h"

namespace avm2::shell {
namespace {

// lcov tells the methods of a source file apart by name, and a comma ends one.
class UniqueNames {
 public:
  std::string take(const std::string& path, std::string name) {
    std::replace(name.begin(), name.end(), ',', '_');
    const int uses = ++uses_[{path, name}];
    return abc::printable(uses == 1 ? name : name + "#" + std::to_string(uses));
  }

 private:
  std::map<std::pair<std::string, std::string>, int> uses_;
};

// A line that starts in several places, as that of a `for` does, ran as often as the busiest of them.
void add_lines(CoverageReport& report, const interp::Coverage::Method& method) {
  std::map<std::string_view, std::map<std::uint32_t, std::uint64_t>> runs_by_file;
  for (const auto& [place, offset] : method.lines) {
    std::uint64_t& runs = runs_by_file[place.file][place.line];
    runs = std::max(runs, method.runs.at(offset));
  }
  for (const auto& [file, lines] : runs_by_file) {
    SourceCoverage& source = report[source_path_of(file)];
    for (const auto& [line, runs] : lines) source.lines[line] += runs;
  }
}

void add_file(CoverageReport& report, const abc::File& file, const interp::Coverage::Methods& methods) {
  const std::map<abc::Index, std::string> declared = method_names(file);
  UniqueNames names;
  for (const auto& [index, method] : methods) {
    add_lines(report, method);
    const auto [debug_file, line] = method.lines.front().place;
    const auto found = declared.find(index);
    const std::string name = found != declared.end() ? found->second : closure_name(file, index, line);
    if (name.empty()) continue;
    const std::string path = source_path_of(debug_file);
    SourceCoverage::Method& total = report[path].methods[names.take(path, name)];
    total = {line, total.calls + method.runs.at(0)};
  }
}

}  // namespace

void add_counts(CoverageReport& report, const interp::Coverage& coverage) {
  for (const auto& [file, methods] : coverage.files()) add_file(report, *file, methods);
  report.erase("");
}

std::string source_path_of(std::string_view debug_file) {
  if (debug_file == "?") return "";  // Haxe's name for what it made up.
  std::string path(debug_file);
  // Flex, Royale and asc write "ROOT;PACKAGE;FILE", with the separators of the machine that compiled.
  if (std::count(path.begin(), path.end(), ';') == 2) {
    path.erase(0, path.find_first_not_of(';'));
    const auto is_separator = [](char letter) { return letter == ';' || letter == '\\'; };
    std::replace_if(path.begin(), path.end(), is_separator, '/');
  }
  path = std::filesystem::path(path).lexically_normal();
  return path.find_first_of("\r\n") == std::string::npos ? path : abc::printable(path);
}

}  // namespace avm2::shell
