#include "shell/source/inputs.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <filesystem>

#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/source/asset_classes.h"
#include "shell/source/class_finder.h"
#include "shell/source/early_reads.h"
#include "shell/source/mentions.h"
#include "shell/source/metadata.h"
#include "shell/source/outline.h"
#include "shell/source/own_arguments.h"
#include "shell/source/source_text.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr int kLevelsAboveRoot = 16;

// A file or a folder, and its copy.
struct Location {
  fs::path original;  // Absolute; empty if there is none.
  fs::path place;
  bool was_absolute = false;  // As the user wrote it, which is how messages should.

  [[nodiscard]] Location operator/(const fs::path& step) const {
    return {original.empty() && step.is_relative() ? "" : (original / step).lexically_normal(),
            (place / step).lexically_normal(), was_absolute || step.is_absolute()};
  }
  [[nodiscard]] Location folder() const { return {original.parent_path(), place.parent_path(), was_absolute}; }
  [[nodiscard]] std::string name() const {
    return was_absolute ? original : original.lexically_proximate(fs::current_path());
  }
};

// The copy of a root lies deep, so that the copy of "../../logo.png" has somewhere to go.
fs::path place_of_root(std::size_t number) {
  fs::path place = fmt::format("root{}", number);
  for (int level = 0; level < kLevelsAboveRoot; ++level) place /= "_";
  return place;
}

fs::path absolute_folder(const fs::path& folder) {
  return (fs::absolute(folder) / "").lexically_normal().parent_path();
}

std::string package_of(std::string folder) {
  std::replace(folder.begin(), folder.end(), '/', '.');
  return folder;
}

// The folder in which the package's folders start, if the file is where its package says.
std::optional<fs::path> package_root(const fs::path& folder, const std::string& package) {
  if (package.empty()) return folder;
  const std::string ending = '/' + package_folder(package).string();
  const std::string& path = folder.native();
  if (!path.ends_with(ending)) return std::nullopt;
  return absolute_folder(path.substr(0, path.size() - ending.size() + 1));
}

// Makes Royale read a source as Adobe's compiler did. Every line keeps its number.
std::string respelled(std::string_view source, const Settings& settings) {
  const std::string text = with_own_arguments(with_plain_metadata(source));
  return settings.is_strict ? with_early_reads_qualified(text) : text;
}

class Gatherer {
 public:
  Gatherer(const MainSource& main, const SourceOptions& options);
  Inputs gather() &&;

 private:
  void lay_out_roots(const MainSource& main);
  void add_root(const fs::path& folder, bool was_absolute);
  void add_main_class();
  void add_asset_classes();
  void mention_all(std::string_view text);
  void mention_settings();
  void add_class(const ClassFinder::Entry& entry);
  void add_source(const Location& source, const std::string& name, std::string_view text);
  void add_include(const Location& source);
  void add_embed(const Location& file);
  [[nodiscard]] std::vector<Location> candidates(const Location& source, const fs::path& written) const;
  [[nodiscard]] SourceText decode(const std::string& path, const std::string& name) const;
  std::string read_source(const Location& source, const std::string& package);
  [[nodiscard]] std::string next_mark() const { return fmt::format("_badByte{}_", inputs_.flaws.size()); }
  std::string note_flaw(SourceText source);

  Inputs inputs_;
  Outline outline_;  // Of the main file.
  Location main_;
  std::vector<Location> roots_;
  ClassFinder finder_{{}};
  std::set<fs::path> sources_;  // The places of those that have been read.
  std::deque<Location> includes_;
};

Gatherer::Gatherer(const MainSource& main, const SourceOptions& options)
    : inputs_{.main_name = main.name, .settings = settings_of(options)} {
  const std::string text = main.text ? *main.text : note_flaw(decode(main.name, main.name));
  outline_ = outline_of(text);
  if (outline_.has_package && outline_.main_class.empty()) {
    throw CommandError(main.name +
                       ": its package holds no class to run; add one, or drop the package to make a script");
  }
  inputs_.libraries = read_libraries(inputs_.settings.library_path);
  lay_out_roots(main);
  add_source(main_, main.name, text);
}

// mxmlc wants the main class in a file and a folder of the right names, whatever those of the original are.
void Gatherer::lay_out_roots(const MainSource& main) {
  const bool was_absolute = fs::path(main.name).is_absolute();
  const fs::path original = main.text ? "" : fs::absolute(main.name).lexically_normal();
  const std::optional<fs::path> root = package_root(original.parent_path(), outline_.package);
  add_root(root.value_or(""), was_absolute);
  if (!root && !main.text) add_root(original.parent_path(), was_absolute);
  for (const std::string& folder : inputs_.settings.source_path) {
    if (!is_folder(folder)) throw CommandError(folder + ": no such folder, for --source-path");
    add_root(absolute_folder(folder), fs::path(folder).is_absolute());
  }
  const std::string file = outline_.has_package ? outline_.main_class + ".as" : "script.inc";
  main_ = {original, roots_[0].place / package_folder(outline_.package) / file, was_absolute};

  std::vector<fs::path> originals(roots_.size());
  std::transform(roots_.begin(), roots_.end(), originals.begin(), [](const Location& each) { return each.original; });
  finder_ = ClassFinder(std::move(originals));
}

void Gatherer::add_root(const fs::path& folder, bool was_absolute) {
  if (std::any_of(roots_.begin(), roots_.end(), [&](const Location& root) { return root.original == folder; })) return;
  roots_.push_back({folder, place_of_root(roots_.size()), was_absolute});
  inputs_.roots.push_back(roots_.back().place);
  for (Location above = roots_.back(); !folder.empty() && !above.place.empty(); above = above.folder()) {
    inputs_.folders[above.place] = above.name();
  }
}

Inputs Gatherer::gather() && {
  mention_settings();
  for (;;) {
    if (!includes_.empty()) {
      add_include(includes_.front());
      includes_.pop_front();
    } else if (const std::optional<ClassFinder::Entry> entry = finder_.next()) {
      add_class(*entry);
    } else {
      break;
    }
  }
  add_asset_classes();
  add_main_class();
  return std::move(inputs_);
}

void Gatherer::mention_all(std::string_view text) {
  for (const std::string& word : mentions_in(text).words) finder_.mention(word);
}

// An option may name a class. A library may need one from the source path, which also overrides its own.
void Gatherer::mention_settings() {
  for (const std::string& argument : inputs_.settings.arguments) {
    mention_all(argument);
    for (const std::string& value : values_of(argument)) {
      if (has_extension(value, ".xml") && is_file(value)) mention_all(read_text_file(value));
    }
  }
  for (const Library& library : inputs_.libraries) {
    if (library.linkage == Linkage::None) continue;
    for (const std::string& id : library.definitions) mention_all(id);
    for (const std::string& id : library.dependencies) mention_all(id);
  }
}

// mxmlc takes any NAME.as for a definition, and fails if it is none. So a script called Date.as would hide the class,
// and a copy of a class in some other folder would stop the compilation.
void Gatherer::add_class(const ClassFinder::Entry& entry) {
  Location source = roots_[entry.root] / entry.path;
  if (has_extension(entry.path.native(), ".as")) source.place.replace_extension(".as");  // mxmlc knows no NAME.AS.
  const std::string package = package_of(entry.path.parent_path());
  const std::string name = entry.path.stem();
  if (source.original == main_.original || (name == outline_.main_class && package == outline_.package)) return;
  const std::string text = read_source(source, package);
  const Outline outline = outline_of(text);
  if (!has_extension(entry.path.native(), ".as") || (outline.has_package && outline.package == package)) {
    add_source(source, source.name(), text);
  } else if (outline.has_package) {
    inputs_.misplaced.emplace(name, fmt::format("{}: left out, as its package \"{}\" does not match its folder",
                                                source.name(), outline.package));
  }
}

void Gatherer::add_source(const Location& source, const std::string& name, std::string_view text) {
  const Mentions mentions = mentions_in(text);
  sources_.insert(source.place);
  inputs_.files.try_emplace(source.place, InputFile{name, respelled(text, inputs_.settings)});
  inputs_.metadata.insert(mentions.metadata.begin(), mentions.metadata.end());
  for (const std::string& word : mentions.words) finder_.mention(word);
  for (const std::string& written : mentions.includes) {
    for (const Location& file : candidates(source, written)) includes_.push_back(file);
  }
  for (const std::string& written : mentions.embeds) {
    for (const Location& file : candidates(source, written)) add_embed(file);
    for (const Location& file : candidates(source, written.substr(0, written.find('#')))) add_embed(file);  // A symbol.
  }
}

void Gatherer::add_include(const Location& source) {
  if (sources_.contains(source.place)) return;
  const std::size_t flaws = inputs_.flaws.size();
  add_source(source, source.name(), read_source(source, ""));
  const bool is_unmarked = source.place.is_absolute();  // The compiler will read the original.
  if (is_unmarked && inputs_.flaws.size() > flaws) throw CommandError(inputs_.flaws.back().problem);
}

// If the file is a source too, the compiler must still get its very bytes.
void Gatherer::add_embed(const Location& file) {
  inputs_.files[file.place] = {file.name(), read_text_file(file.original)};
  mention_all(kAssetPackage);
  for (const auto& [name, text] : asset_classes()) finder_.mention(name);
}

// mxmlc looks beside the source, and then from each root.
std::vector<Location> Gatherer::candidates(const Location& source, const fs::path& written) const {
  std::vector<Location> found{source.folder() / written};
  for (const Location& root : roots_) found.push_back(root / written.relative_path());
  std::erase_if(found, [](const Location& file) {
    const bool is_too_far_up = file.place.is_relative() && !file.place.native().starts_with("root");
    return is_too_far_up || !is_file(file.original);
  });
  return found;
}

SourceText Gatherer::decode(const std::string& path, const std::string& name) const {
  const bool is_actionscript = !has_extension(path, ".mxml") && !has_extension(path, ".properties");
  return decode_source(read_text_file(path), is_actionscript ? inputs_.settings.encoding : "", name, next_mark());
}

// What cannot be read at all becomes a class that cannot be compiled.
std::string Gatherer::read_source(const Location& source, const std::string& package) {
  SourceText result;
  try {
    blaming(source.name(), [&] { result = decode(source.original, source.name()); });
  } catch (const CommandError& error) {
    const std::string name = source.place.stem();
    result = {fmt::format("package {} {{ public class {} extends {} {{}} }}", package, name, next_mark()),
              error.what()};
  }
  return note_flaw(std::move(result));
}

std::string Gatherer::note_flaw(SourceText source) {
  if (!source.problem.empty()) inputs_.flaws.push_back({next_mark(), source.problem});
  return std::move(source.text);
}

// They come last on the source path, but that still comes before any library.
void Gatherer::add_asset_classes() {
  const fs::path root = place_of_root(roots_.size());
  inputs_.roots.push_back(root);
  for (const auto& [name, text] : asset_classes()) {
    const std::string id = fmt::format("{}:{}", kAssetPackage, name);
    const auto has_it = [&](const Library& library) { return library.definitions.contains(id); };
    if (!finder_.is_mentioned(name) || std::any_of(inputs_.libraries.begin(), inputs_.libraries.end(), has_it))
      continue;
    const std::string path = package_folder(kAssetPackage) / (name + ".as");
    inputs_.files[root / path] = {path + kSuppliedSuffix, text};
  }
}

// A script runs when its file's class is first needed, so an empty document class is enough to start it.
void Gatherer::add_main_class() {
  inputs_.main_class = main_.place;
  if (outline_.has_package) return;
  std::string name = "ScriptMain";
  while (finder_.is_mentioned(name)) name += '_';
  inputs_.main_class = roots_[0].place / (name + ".as");
  // It takes the script's name, since debug information says of an XML literal there that it is in this file.
  inputs_.files[inputs_.main_class] = {inputs_.main_name,
                                       "package { public class " + name + " {} }\ninclude \"script.inc\"\n"};
}

}  // namespace

Inputs gather_inputs(const MainSource& main, const SourceOptions& options) { return Gatherer(main, options).gather(); }

}  // namespace avm2::shell
