#include "shell/coverage/coverage_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "shell/coverage/foreign_code.h"
#include "shell/coverage/lcov.h"
#include "shell/os/files.h"
#include "shell/os/output.h"
#include "shell/testing/unit/suites.h"

namespace avm2::shell {
namespace {

bool is_within_any(const std::string& path, const std::vector<std::string>& places) {
  return std::any_of(places.begin(), places.end(), [&](const std::string& place) {
    return (full_path(path) + '/').starts_with(full_path(place + '/'));
  });
}

std::string note_on_missing_sources(const CoverageReport& report) {
  const auto missing = std::count_if(report.begin(), report.end(), [](auto& entry) { return !is_file(entry.first); });
  if (missing == 0) return "";
  return fmt::format("note: the source is not here for {} of {} files; genhtml then needs --ignore-errors source\n",
                     missing, report.size());
}

}  // namespace

void CoverageFile::declare(Options& options) {
  options.text({"--coverage", "FILE", "Write line coverage as lcov, and print a summary"}, path_);
}

void CoverageFile::declare_for_child(Options& options) { options.text({"--coverage-part", "FILE", ""}, part_path_); }

void CoverageFile::prepare(const std::vector<std::string>& inputs) {
  if (path_.empty()) return;
  for (const std::string& input : inputs) require_other_than(input);
  inputs_ = inputs;
  parts_ = std::make_unique<TemporaryFolder>();
}

std::string CoverageFile::argument_for_child() const {
  return fmt::format("--coverage-part={}/{}.info", parts_->path(), children_++);
}

void CoverageFile::leave_out_libraries(const SourceOptions& source) {
  std::vector<std::string> libraries = source.library_path;
  for (const std::string& input : inputs_) {
    if (leaves_out_test_tools_ && has_extension(input, ".swc")) libraries.push_back(input);
  }
  const std::set<std::string> of_libraries = sources_of_libraries(libraries);
  const std::vector<std::string> of_haxe = folders_of_haxe(report_);
  std::erase_if(report_, [&](const auto& entry) {
    const std::string& path = entry.first;
    const bool is_of_library = of_libraries.contains(full_path(path)) || is_within_any(path, of_haxe);
    return is_of_library && !is_within_any(path, source.source_path) && !is_within_any(path, inputs_);
  });
}

void CoverageFile::leave_out_frameworks() {
  const std::vector<std::string> folders = folders_of_frameworks(report_);
  std::erase_if(report_, [&](const auto& entry) {
    return entry.first.ends_with(unit::kRunnerSuffix) || is_within_any(entry.first, folders);
  });
}

ExitCode CoverageFile::finish(ExitCode code, const SourceOptions& source, void (*show)(std::string_view)) {
  if (!part_path_.empty()) write_file(part_path_, to_lcov(report_));
  if (!parts_) return code;
  for (const std::string& part : files_below(parts_->path(), {".info"})) add_lcov(report_, read_text_file(part));
  if (leaves_out_test_tools_) leave_out_frameworks();
  leave_out_libraries(source);
  write_file(path_, to_lcov(report_));
  if (report_.empty()) {
    report_error(abc::printable(path_) +
                 ": no coverage, since the program's code has no debug lines; run its source, or compile it with "
                 "-debug=true (mxmlc), -debug (haxe) or -d (asc)");
    return code == ExitCode::Success ? ExitCode::Unusable : code;
  }
  show(summarize(report_) + note_on_missing_sources(report_));
  return code;
}

}  // namespace avm2::shell
