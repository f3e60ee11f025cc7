#include "shell/coverage/coverage_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "shell/coverage/foreign_code.h"
#include "shell/coverage/lcov.h"
#include "shell/os/files.h"
#include "shell/os/output.h"
#include "shell/source/inputs.h"
#include "shell/testing/unit/suites.h"

namespace avm2::shell {
namespace {

// The tests count too, and run nearly whole, so the figure for the project's own source is given apart.
std::string share_of_source_path(CoverageReport report, const std::vector<std::string>& source_path) {
  const std::size_t others =
      std::erase_if(report, [&](auto& entry) { return !is_within_any(entry.first, source_path); });
  return others == 0 || report.empty() ? "" : "below --source-path: " + describe_totals(report) + "\n";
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
  create_folder_of(path_);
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
  const std::vector<std::string> of_sdks = folders_of_sdks(report_);
  std::erase_if(report_, [&](const auto& entry) {
    const std::string& path = entry.first;
    const bool is_of_library = of_libraries.contains(full_path(path)) || is_within_any(path, of_sdks);
    if (path.ends_with(kSuppliedSuffix)) return true;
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
  const std::vector<std::string> parts = files_below(parts_->path(), {".info"});
  for (const std::string& part : parts) add_lcov(report_, read_text_file(part));
  const auto stopped = children_ - std::ssize(parts);
  if (leaves_out_test_tools_) leave_out_frameworks();
  leave_out_libraries(source);
  write_file(path_, to_lcov(report_));
  if (stopped > 0)
    show(fmt::format("note: {} of {} programs did not end, and gave no coverage\n", stopped, children_.load()));
  if (report_.empty() && stopped > 0) return code;
  if (report_.empty()) {
    report_error(abc::printable(path_) +
                 ": no coverage, since the program's code has no debug lines; run its source, or compile it with "
                 "-debug=true (mxmlc), -debug (haxe) or -d (asc)");
    return code == ExitCode::Success ? ExitCode::Unusable : code;
  }
  show(summarize(report_) + share_of_source_path(report_, source.source_path) + note_on_missing_sources(report_));
  return code;
}

}  // namespace avm2::shell
