#include "shell/testing/unit/suites.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "abc/printable.h"
#include "abc/writer.h"
#include "shell/os/files.h"
#include "shell/os/output.h"
#include "shell/source/cache.h"
#include "shell/testing/unit/source/runner.h"

namespace avm2::shell::unit {
namespace {

using Classes = std::vector<const ClassSummary*>;

constexpr std::string_view kFlexSwitch = "CONFIG::useFlexClasses";  // FlexUnit's source does not compile without it.
constexpr const char* kHowToLeaveOut =
    "\nhint: --exclude PATH leaves out a test that cannot compile, such as one that needs MXML or AIR";

void note(const std::string& text) { print_error("note: " + abc::printable(text) + "\n"); }

// A SWC among the paths is a library, and a framework's source may be given as one.
SourceOptions with_libraries(SourceOptions source, const std::vector<std::string>& paths) {
  for (const std::string& path : paths) {
    if (has_extension(path, ".swc")) source.library_path.push_back(path);
  }
  for (const std::string& path : source.library_path) {
    const auto is_there = [&](const RunnerWriter& writer) {
      return is_file(path + '/' + file_of_class(std::string(writer.core_class)));
    };
    if (std::any_of(kRunnerWriters.begin(), kRunnerWriters.end(), is_there)) source.source_path.push_back(path);
  }
  return source;
}

bool imports(const Classes& classes, std::string_view word) {
  return std::any_of(classes.begin(), classes.end(), [&](const ClassSummary* summary) {
    return std::any_of(summary->imports.begin(), summary->imports.end(),
                       [&](const std::string& name) { return name.find(word) != std::string::npos; });
  });
}

class Finder {
 public:
  Finder(SourceOptions source, std::vector<std::string> excluded)
      : source_(std::move(source)), excluded_(std::move(excluded)), index_(settings_of(source_)) {}

  void add(const std::vector<std::string>& paths);
  std::vector<Suite> finish(const std::string& filter, const std::string& folder);

 private:
  [[nodiscard]] std::vector<std::string> wanted_files(const std::string& folder,
                                                      const std::vector<std::string_view>& extensions) const;
  Classes read_sources(const std::string& path);
  void add_folder(const std::string& folder, bool has_test_classes);
  void add_program(const std::string& path);
  const RunnerWriter& choose_framework();
  void require_test_tags(const abc::Program& program);
  void compile_runner(const std::vector<ChosenClass>& classes, const std::string& output);

  SourceOptions source_;
  std::vector<std::string> excluded_;
  ClassIndex index_;
  std::vector<Suite> suites_;
  Classes test_classes_;
  std::string name_;                        // Of the suite that those make.
  std::vector<std::string> other_sources_;  // Named one by one, but without tests.
};

std::vector<std::string> Finder::wanted_files(const std::string& folder,
                                              const std::vector<std::string_view>& extensions) const {
  std::vector<std::string> files = files_below(folder, extensions);
  std::erase_if(files, [&](const std::string& file) { return is_within_any(file, excluded_); });
  return files;
}

Classes Finder::read_sources(const std::string& path) {
  if (is_within_any(path, excluded_)) return {};
  if (!is_folder(path)) {
    if (const std::string problem = problem_of(path); !problem.empty()) throw CommandError(problem);
    return has_extension(path, ".as") ? Classes{&index_.add_file(path)} : Classes();
  }
  Classes classes;
  for (const std::string& file : wanted_files(path, {".as"})) classes.push_back(&index_.add_file(file));
  return classes;
}

void Finder::add(const std::vector<std::string>& paths) {
  std::vector<Classes> sources;  // All are read first, since a class may have its base under another path.
  sources.reserve(paths.size());
  for (const std::string& path : paths) sources.push_back(read_sources(path));
  for (std::size_t i = 0; i < paths.size(); ++i) {
    if (is_within_any(paths[i], excluded_)) continue;
    Classes& tests = sources[i];
    std::erase_if(tests, [&](const ClassSummary* summary) { return !holds_tests(*summary, index_); });
    test_classes_.insert(test_classes_.end(), tests.begin(), tests.end());
    if (!tests.empty()) name_ = name_.empty() ? paths[i] : "the test classes";
    if (is_folder(paths[i])) {
      add_folder(paths[i], !tests.empty());
    } else if (has_extension(paths[i], ".as")) {
      if (tests.empty()) other_sources_.push_back(paths[i]);
    } else if (!has_extension(paths[i], ".swc")) {
      add_program(paths[i]);
    }
  }
}

// Beside source, a SWF is an old build or the tests' data.
void Finder::add_folder(const std::string& folder, bool has_test_classes) {
  for (const std::string& file : wanted_files(folder, {".mxml"})) {
    if (read_text_file(file).find("[Test") != std::string::npos) note(file + " is left out, as it is MXML");
  }
  if (has_test_classes) return;
  const std::vector<std::string> programs = wanted_files(folder, {".swf", ".abc", ".abcs"});
  if (programs.empty()) throw CommandError(folder + ": this folder holds no test class and no compiled suite");
  for (const std::string& program : programs) add_program(program);
}

// A file that is no program at all is a wrong call, not a failing suite.
void Finder::add_program(const std::string& path) {
  load_program(path, source_);
  suites_.push_back({path, source_.as_arguments()});
  suites_.back().arguments.push_back(path.starts_with('-') ? "./" + path : path);
}

const RunnerWriter& Finder::choose_framework() {
  const RunnerWriter* chosen = nullptr;
  for (const RunnerWriter& writer : kRunnerWriters) {
    if (index_.find(std::string(writer.core_class)) == nullptr) continue;
    if (imports(test_classes_, writer.word)) return writer;
    if (chosen == nullptr) chosen = &writer;
  }
  if (chosen != nullptr) return *chosen;
  throw CommandError(name_ + ": no test framework was found; name FlexUnit 4's or ASUnit's SWC with --library-path, " +
                     "or its source folder with --source-path. FlexUnit 1's tests need FlexUnit 4 beside it.");
}

// Royale drops a tag that it cannot read without a word, and the test would then silently not run.
void Finder::require_test_tags(const abc::Program& program) {
  for (const abc::CodeBlock& block : program.blocks) {
    for (const abc::Class& info : block.file->classes) {
      const ClassSummary compiled = summary_of_compiled(*block.file, info);
      const auto is_it = [&](const ClassSummary* summary) { return summary->name == compiled.name; };
      const auto written = std::find_if(test_classes_.begin(), test_classes_.end(), is_it);
      if (written == test_classes_.end()) continue;
      for (const std::string& method : (*written)->tagged_tests) {
        if (!compiled.methods.contains(method) || compiled.tagged_tests.contains(method)) continue;
        throw CommandError(fmt::format("{}: the compiler cannot read the tag on {}, so that test would not run",
                                       (*written)->path, method));
      }
    }
  }
}

void Finder::compile_runner(const std::vector<ChosenClass>& classes, const std::string& output) {
  const RunnerWriter& writer = choose_framework();
  SourceOptions source = source_;
  const Settings settings = settings_of(source_);
  const std::vector<std::string>& roots = index_.source_path();
  source.source_path.insert(source.source_path.end(), roots.begin() + std::ssize(settings.source_path), roots.end());
  if (!settings.defines.contains(std::string(kFlexSwitch))) {
    source.defines.push_back(fmt::format("{}=false", kFlexSwitch));
  }
  for (const ChosenClass& each : classes) {
    if (index_.find(each.summary->name) == each.summary) continue;
    throw CommandError(fmt::format("{}: the class {} must be in a file {}, and in no other", each.summary->path,
                                   each.summary->name, file_of_class(each.summary->name)));
  }
  try {
    const abc::Program program = compile_generated(name_ + kRunnerSuffix, writer.write(classes), source);
    require_test_tags(program);
    write_file(output, abc::write_swf(program));
  } catch (const CommandError& error) {
    const std::string message = error.what();
    const std::size_t details = std::min(message.find('\n'), message.size());
    if (!message.substr(0, details).ends_with("does not compile")) throw;
    throw CommandError(message.substr(0, details), message.substr(details) + kHowToLeaveOut);
  }
}

// A source file without tests is a runner that someone wrote, unless a wildcard has brought it in among test classes.
std::vector<Suite> Finder::finish(const std::string& filter, const std::string& folder) {
  for (const std::string& path : other_sources_) {
    if (test_classes_.empty()) {
      add_program(path);
    } else {
      note(path + " is left out, as it holds no test");
    }
  }
  const Selection selection = select_tests(test_classes_, excluded_, filter, index_);
  for (const std::string& text : selection.notes) note(text);
  if (!selection.classes.empty()) {
    suites_.push_back({name_, {folder + "/tests.swf"}, selection.tests});
    compile_runner(selection.classes, suites_.back().arguments[0]);
  }
  return std::move(suites_);
}

}  // namespace

std::vector<Suite> find_suites(const Search& search, const std::string& folder) {
  for (const std::string& path : search.excluded) {
    if (!is_file(path) && !is_folder(path)) throw CommandError(path + ": no such file or folder, for --exclude");
  }
  Finder finder(with_libraries(search.source, search.paths), search.excluded);
  finder.add(search.paths);
  return finder.finish(search.filter, folder);
}

}  // namespace avm2::shell::unit
