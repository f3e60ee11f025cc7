#include "shell/testing/unit/source/class_index.h"

#include <algorithm>
#include <filesystem>

#include "shell/os/files.h"
#include "shell/source/source_text.h"
#include "shell/source/tokens.h"

namespace avm2::shell::unit {
namespace {

namespace fs = std::filesystem;

// As a SWC's catalog writes it.
std::string catalog_id(std::string name) {
  if (const std::size_t dot = name.rfind('.'); dot != std::string::npos) name[dot] = ':';
  return name;
}

fs::path plain_path(const fs::path& path) { return (fs::absolute(path) / "").lexically_normal(); }

}  // namespace

std::string file_of_class(std::string name) {
  std::replace(name.begin(), name.end(), '.', '/');
  return name + ".as";
}

ClassIndex::ClassIndex(const Settings& settings)
    : encoding_(settings.encoding),
      source_path_(settings.source_path),
      libraries_(read_libraries(settings.library_path)) {}

// An included file may hold tests. The compiler will speak of one that is missing.
std::string ClassIndex::text_with_includes(const fs::path& path, std::set<fs::path>& included) const {
  std::string text;
  blaming(path, [&] { text = decode_source(read_text_file(path), encoding_, path, "_").text; });
  const std::vector<std::string_view> tokens = tokens_of(text);
  Insertions insertions(text);
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i - 1] != "include") continue;
    const fs::path written = tokens[i].substr(1, tokens[i].size() - 2);
    std::vector<fs::path> files{path.parent_path() / written};
    for (const std::string& root : source_path_) files.push_back(root / written.relative_path());
    const auto file = std::find_if(files.begin(), files.end(), [](const fs::path& each) { return is_file(each); });
    if (file != files.end() && included.insert(plain_path(*file)).second) {
      insertions.after(tokens[i], ';' + text_with_includes(file->lexically_normal(), included));
    }
  }
  return insertions.text();
}

const ClassSummary& ClassIndex::read_source(const std::string& path) {
  const auto [entry, is_new] = files_.try_emplace(plain_path(path));
  if (is_new) {
    std::set<fs::path> included{entry->first};
    entry->second = summary_of_source(text_with_includes(path, included));
    entry->second.path = path;
  }
  return entry->second;
}

const ClassSummary& ClassIndex::add_file(const std::string& path) {
  const ClassSummary& summary = read_source(path);
  const std::string usual_path = fs::absolute(path).lexically_normal().replace_extension(".as");
  if (summary.name.empty() || !usual_path.ends_with('/' + file_of_class(summary.name))) return summary;
  fs::path root = fs::path(path).parent_path() / ".";
  for (const char letter : summary.name) {
    if (letter == '.') root /= "..";
  }
  const auto is_same = [&](const std::string& known) { return plain_path(known) == plain_path(root); };
  if (std::none_of(source_path_.begin(), source_path_.end(), is_same)) source_path_.push_back(root.lexically_normal());
  return summary;
}

void ClassIndex::read_library(Library& library) {
  for (const abc::CodeBlock& block : load_sound_program(library.path).blocks) {
    for (const abc::Class& info : block.file->classes) {
      ClassSummary summary = summary_of_compiled(*block.file, info);
      const std::string name = summary.name;
      compiled_.try_emplace(name, std::move(summary));
    }
  }
  library.definitions.clear();
}

const ClassSummary* ClassIndex::find(const std::string& name) {
  for (const std::string& root : source_path_) {
    fs::path path = (fs::path(root) / file_of_class(name)).lexically_normal();
    if (!is_file(path)) path.replace_extension(".AS");
    if (is_file(path) && read_source(path).name == name) return &read_source(path);
  }
  for (Library& library : libraries_) {
    if (!library.is_player() && library.definitions.contains(catalog_id(name))) read_library(library);
  }
  const auto found = compiled_.find(name);
  return found != compiled_.end() ? &found->second : nullptr;
}

const ClassSummary* ClassIndex::resolve(const ClassSummary& user, const std::string& name) {
  std::vector<std::string> candidates;
  if (!user.package.empty()) candidates.push_back(user.package + '.' + name);
  for (const std::string& imported : user.imports) {
    if (imported.ends_with('.' + name)) return find(imported);
    if (imported.ends_with(".*")) candidates.push_back(imported.substr(0, imported.size() - 1) + name);
  }
  candidates.push_back(name);
  for (const std::string& candidate : candidates) {
    if (const ClassSummary* found = find(candidate)) return found;
  }
  return nullptr;
}

std::vector<const ClassSummary*> ClassIndex::lineage(const ClassSummary& summary) {
  std::vector<const ClassSummary*> classes;
  for (const ClassSummary* link = &summary; link != nullptr && std::count(classes.begin(), classes.end(), link) == 0;) {
    classes.push_back(link);
    link = link->base.empty() ? nullptr : resolve(*link, link->base);
  }
  return classes;
}

}  // namespace avm2::shell::unit
