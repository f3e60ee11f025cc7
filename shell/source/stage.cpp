#include "shell/source/stage.h"

#include <algorithm>
#include <filesystem>

#include "abc/text/decode.h"
#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

std::string package_folder(std::string package) {
  std::replace(package.begin(), package.end(), '.', '/');
  return package;
}

// mxmlc takes any NAME.as on the source path for a definition, so a script called Date.as would hide the class. The
// original's folder is therefore offered only if the source names a class or a package that is there.
bool names_a_neighbour(const fs::path& original, const Outline& outline) {
  return std::any_of(outline.words.begin(), outline.words.end(), [&](const std::string& word) {
    const fs::path source = original.parent_path() / (word + ".as");
    if (is_folder(original.parent_path() / word)) return true;
    return source != original && is_file(source) && outline_of(abc::text::to_utf8(read_text_file(source))).has_package;
  });
}

// In UTF-8, with LF line ends.
std::string read_source(const std::string& path) {
  const std::string text = abc::text::to_utf8(read_text_file(path));
  abc::text::require_utf8(text);
  std::string lines;
  for (const std::string_view line : split_lines(text)) lines.append(line).append("\n");
  return lines;
}

// mxmlc also compiles every file on the source path, at any depth, that has the name of the main class.
std::string unused_class_name(const std::vector<std::string>& source_path) {
  std::set<std::string> taken;
  for (const std::string& folder : source_path) {
    for (const FoundFile& file : search_folder(folder, {".as"})) taken.insert(fs::path(file.path).stem());
  }
  std::string name = "ScriptMain";
  while (taken.contains(name)) name += '_';
  return name;
}

}  // namespace

Stage::Stage(const std::string& path, const std::vector<std::string>& folders) : source_path_{path_of("source")} {
  const std::string text = read_source(path);
  outline_ = outline_of(text);
  if (outline_.has_package && outline_.main_class.empty()) {
    throw CommandError(path + ": its package holds no class to run; add one, or drop the package to make a script");
  }
  add_surroundings(path);
  for (const std::string& folder : folders) {
    if (!is_folder(folder)) throw CommandError(folder + ": no such folder, for --source-path");
    source_path_.push_back(folder);
  }
  write_copy(text);
}

void Stage::write_copy(const std::string& text) {
  const fs::path folder = fs::path(source_path_[0]) / package_folder(outline_.package);
  create_folders(folder);
  const std::string main_class = outline_.has_package ? outline_.main_class : unused_class_name(source_path_);
  main_file_ = folder / (main_class + ".as");
  copy_ = outline_.has_package ? main_file_ : (folder / "script.inc").string();
  write_file(copy_, text);
  if (outline_.has_package) return;
  // A script runs when its file's class is first needed, so an empty document class is enough to start it.
  write_file(main_file_, "package { public class " + main_class + " {} }\ninclude \"script.inc\"\n");
}

void Stage::add_surroundings(const std::string& path) {
  const fs::path original = fs::absolute(path).lexically_normal();
  const std::string folder = original.parent_path();
  const std::string package = '/' + package_folder(outline_.package);
  if (!outline_.package.empty() && folder.ends_with(package)) {
    source_path_.push_back(folder.substr(0, folder.size() - package.size() + 1));
  }
  // The copy has no neighbours, so an included file must be found through the source path.
  if (!outline_.includes.empty() || (source_path_.size() == 1 && names_a_neighbour(original, outline_))) {
    source_path_.push_back(folder);
  }
}

std::string Stage::with_name(std::string text, const std::string& name) const {
  for (std::size_t at = 0; (at = text.find(copy_, at)) != std::string::npos; at += name.size()) {
    text.replace(at, copy_.size(), name);
  }
  return text;
}

}  // namespace avm2::shell
