#include "shell/source/stage.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "shell/os/files.h"
#include "shell/source/declarations.h"
#include "shell/source/tidy.h"
#include "shell/source/tokens.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr const char* kDeclarations = "avm2.swc";

// mxmlc names an embedded file's class after its path, less the first folder of the source path that this starts with.
// Every root's place starts with this empty one's, so the temporary folder never comes into the name.
constexpr const char* kPrefixOfRoots = "root";

// Not abc::printable_markup, which would turn a text with an invisible character, such as a joiner, into another.
std::string element(std::string_view name, std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    escaped +=
        letter == '&' || letter == '<' || letter == '>' ? fmt::format("&#{};", int{letter}) : std::string(1, letter);
  }
  return fmt::format("<{0}>{1}</{0}>", name, escaped);
}

std::string place_of_library(std::size_t number) { return fmt::format("library{}.swc", number); }

std::string library_elements(const Inputs& inputs, Linkage linkage, std::string_view name) {
  std::string elements;
  for (std::size_t i = 0; i < inputs.libraries.size(); ++i) {
    if (inputs.libraries[i].linkage == linkage) elements += element(name, place_of_library(i));
  }
  return elements;
}

// Without debug information, mxmlc drops all metadata that is not named.
std::string metadata_elements(const Inputs& inputs) {
  std::set<std::string> names = inputs.metadata;
  for (const Library& library : inputs.libraries) {
    if (library.linkage != Linkage::None) names.merge(metadata_in(library));
  }
  std::string elements;
  for (const std::string& name : names) {
    const bool is_word = !name.empty() && std::all_of(name.begin(), name.end(), is_name_letter);
    if (is_word && !is_editor_mark(name)) elements += element("name", name);
  }
  return elements;
}

// A file, since on mxmlc's command line a comma would split a value. Its paths count from its own folder.
std::string configuration_of(const Inputs& inputs, bool with_debug_information) {
  std::string source_path = element("path-element", kPrefixOfRoots);
  for (const std::string& root : inputs.roots) source_path += element("path-element", root);
  std::string defines;
  for (const auto& [name, value] : inputs.settings.defines) {
    defines += "<define>" + element("name", name) + element("value", value) + "</define>";
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<royale-config>
  <compiler>
    <source-path>{}</source-path>
    <external-library-path>{}</external-library-path>
    <library-path>{}</library-path>
    <include-libraries>{}</include-libraries>
    {}
    <debug>{}</debug>
    <keep-as3-metadata>{}</keep-as3-metadata>
    <omit-trace-statements>false</omit-trace-statements>
    <!-- As in Flex. Royale's own type would keep [Bindable] from reaching Flex's listeners. -->
    <binding-value-change-event-type>propertyChange</binding-value-change-event-type>
  </compiler>
  <warnings>false</warnings>
  <swf-version>{}</swf-version>
  <output>program.swf</output>
</royale-config>
)",
                     source_path,
                     library_elements(inputs, Linkage::None, "path-element") + element("path-element", kDeclarations),
                     library_elements(inputs, Linkage::WhatIsUsed, "path-element"),
                     library_elements(inputs, Linkage::Whole, "library"), defines, with_debug_information,
                     metadata_elements(inputs), abc::kLatestSwfVersion);
}

}  // namespace

Stage::Stage(const Inputs& inputs, bool with_debug_information) {
  create_folders(path_of(kPrefixOfRoots));
  for (const std::string& root : inputs.roots) create_folders(path_of(root));
  for (const auto& [place, file] : inputs.files) {
    if (fs::path(place).is_absolute()) continue;
    create_folder_of(path_of(place));
    write_file(path_of(place), file.contents);
    names_[path_of(place)] = file.name;
  }
  for (std::size_t i = 0; i < inputs.libraries.size(); ++i) {
    write_file(path_of(place_of_library(i)), inputs.libraries[i].bytes);
    names_[path_of(place_of_library(i))] = inputs.libraries[i].path;
  }
  write_file(path_of(kDeclarations), declarations_for(inputs));
  write_file(configuration(), configuration_of(inputs, with_debug_information));
  for (const auto& [place, name] : inputs.folders) names_[path_of(place)] = name;
}

std::string Stage::with_true_paths(std::string text) const {
  for (std::size_t at = 0; (at = text.find(folder_.path(), at)) != std::string::npos;) {
    const std::string_view rest = std::string_view(text).substr(at);
    // Of the paths that fit, the longest is the last.
    const auto copy =
        std::find_if(names_.rbegin(), names_.rend(), [&](const auto& each) { return rest.starts_with(each.first); });
    if (copy == names_.rend()) {
      ++at;
    } else {
      text.replace(at, copy->first.size(), copy->second);
      at += copy->second.size();
    }
  }
  return text;
}

}  // namespace avm2::shell
