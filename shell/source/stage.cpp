#include "shell/source/stage.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "abc/text/decode.h"
#include "abc/text/syntax_error.h"
#include "shell/command.h"
#include "shell/diff.h"
#include "shell/files.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

// A script runs when its file's class is first needed, so an empty document class is enough to start it.
constexpr std::string_view kScriptWrapper = "package { public class ScriptMain {} }\ninclude \"script.inc\"\n";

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

}  // namespace

std::string read_source(const std::string& path) {
  try {
    const std::string text = abc::text::to_utf8(read_text_file(path));
    abc::text::require_utf8(text);
    std::string lines;
    for (const std::string_view line : split_lines(text)) lines.append(line).append("\n");
    return lines;
  } catch (const abc::text::SyntaxError& error) {
    throw CommandError(fmt::format("{}:{}", path, error.what()));
  }
}

Stage::Stage(const std::string& path) : original_(path), source_path_{path_of("source")} {
  const std::string text = read_source(path);
  outline_ = outline_of(text);
  if (outline_.has_package && outline_.main_class.empty()) {
    throw CommandError(path + ": its package holds no class to run; add one, or drop the package to make a script");
  }
  write_copy(text);
  add_surroundings();
}

void Stage::write_copy(const std::string& text) {
  const fs::path folder = fs::path(source_path_[0]) / package_folder(outline_.package);
  create_folders(folder);
  main_file_ = folder / (outline_.has_package ? outline_.main_class + ".as" : "ScriptMain.as");
  copy_ = outline_.has_package ? main_file_ : (folder / "script.inc").string();
  if (!outline_.has_package) write_file(main_file_, kScriptWrapper);
  write_file(copy_, text);
}

void Stage::add_surroundings() {
  const fs::path original = fs::absolute(original_).lexically_normal();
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

std::string Stage::with_original_name(std::string text) const {
  for (std::size_t at = 0; (at = text.find(copy_, at)) != std::string::npos; at += original_.size()) {
    text.replace(at, copy_.size(), original_);
  }
  return text;
}

}  // namespace avm2::shell
