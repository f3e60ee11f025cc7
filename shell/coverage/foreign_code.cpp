#include "shell/coverage/foreign_code.h"

#include <string_view>

#include "abc/line_starts.h"
#include "shell/input.h"

namespace avm2::shell {
namespace {

// A library that came as source is known by a class that every user of it links.
struct KnownLibrary {
  std::string_view core_file;
  std::vector<std::string_view> folders;  // From the same root as that file.
};

std::vector<std::string> folders_of(const std::vector<KnownLibrary>& libraries, const CoverageReport& report) {
  std::vector<std::string> found;
  for (const auto& entry : report) {
    const std::string path = full_path(entry.first);
    for (const auto& [core_file, folders] : libraries) {
      if (!path.ends_with(core_file)) continue;
      const std::string root = path.substr(0, path.size() - core_file.size());
      for (const std::string_view folder : folders) found.push_back(root + std::string(folder));
    }
  }
  return found;
}

void add_sources_of(std::set<std::string>& paths, const abc::File& file) {
  std::set<std::string_view> names;
  for (const abc::Body& body : file.bodies) {
    for (const abc::LineStart& start : abc::line_starts(file, body)) names.insert(start.place.file);
  }
  for (const std::string_view name : names) {
    if (const std::string path = source_path_of(name); !path.empty()) paths.insert(full_path(path));
  }
}

}  // namespace

std::set<std::string> sources_of_libraries(const std::vector<std::string>& library_path) {
  std::set<std::string> paths;
  for (const std::string& entry : library_path) {
    for (const std::string& library : is_folder(entry) ? files_below(entry, {".swc"}) : std::vector{entry}) {
      const abc::Program program = load_program(library);
      for (const abc::CodeBlock& block : program.blocks) {
        if (block.file != nullptr) add_sources_of(paths, *block.file);
      }
    }
  }
  return paths;
}

std::vector<std::string> folders_of_sdks(const CoverageReport& report) {
  return folders_of({{"/std/flash/Boot.hx", {"/std"}},
                     {"/projects/framework/src/mx/core/UIComponent.as", {"/projects"}},
                     {"/projects/framework/src/mx/resources/ResourceManager.as", {"/projects"}}},
                    report);
}

std::vector<std::string> folders_of_frameworks(const CoverageReport& report) {
  return folders_of(
      {{"/org/flexunit/runner/FlexUnitCore.as", {"/org/flexunit", "/org/fluint", "/flexunit", "/flex/lang"}},
       {"/org/flexunit/listeners/UIListener.as", {"/org/flexunit"}},
       {"/org/flexunit/listeners/CIListener.as", {"/org/flexunit"}},
       {"/net/digitalprimates/fluint/tests/TestCase.as", {"/net/digitalprimates/fluint"}},
       {"/flexunit/framework/TestCase.as", {"/flexunit"}},
       {"/org/hamcrest/BaseMatcher.as", {"/org/hamcrest"}},
       {"/org/hamcrest/BaseDescription.as", {"/org/hamcrest"}},
       {"/asunit/framework/Result.as", {"/asunit", "/p2"}},
       {"/asunit/framework/TestResult.as", {"/asunit"}},
       {"/utest/Runner.hx", {"/utest"}},
       {"/massive/munit/TestRunner.hx", {"/massive/munit"}},
       {"/massive/haxe/Exception.hx", {"/massive/haxe"}}},
      report);
}

}  // namespace avm2::shell
