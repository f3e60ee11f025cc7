#include "shell/source/settings.h"

#include <algorithm>
#include <charconv>

#include "abc/program.h"
#include "shell/command.h"
#include "shell/os/environment.h"
#include "shell/pattern.h"

namespace avm2::shell {
namespace {

std::string chosen_compiler(const SourceOptions& options) {
  if (!options.compiler.empty()) return options.compiler;
  const std::string_view from_environment = environment("AVM2_MXMLC");
  return std::string(from_environment.empty() ? "mxmlc" : from_environment);
}

// mxmlc itself has a comma where we have the equals sign, and people who know it will write that.
void add_define(Settings& settings, const std::string& definition) {
  const std::size_t joint = definition.find_first_of("=,");
  const std::string name = definition.substr(0, joint);
  if (joint == std::string::npos || joint + 1 == definition.size() || name.find("::") == std::string::npos) {
    throw CommandError("--define " + definition + ": expected NAMESPACE::NAME=VALUE, such as CONFIG::debug=true");
  }
  settings.defines[name] = definition.substr(joint + 1);
}

int version_in(const std::string& text) {
  std::uint8_t version = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), version);
  if (error == std::errc() && *end == 0 && version >= abc::kFirstSwfVersion) return version;
  throw CommandError("-swf-version: expected a whole number from 9 to 255, not " + text);
}

// mxmlc takes Java's names, which iconv mostly knows.
std::string iconv_name(const std::string& encoding) {
  if (encoding == "MacRoman") return "MACINTOSH";
  return Pattern("(?i)^utf-?8$").find(encoding) ? "" : encoding;
}

// Of "-compiler.NAME+=VALUE" and its shorter spellings. Empty if the argument has no value.
std::string option_name(const std::string& argument) {
  const std::size_t sign = argument.find('=');
  if (!argument.starts_with('-') || sign == std::string::npos) return {};
  std::string name = argument.substr(0, argument[sign - 1] == '+' ? sign - 1 : sign);
  name.erase(0, name.find_first_not_of('-'));
  constexpr std::string_view kGroup = "compiler.";
  return name.starts_with(kGroup) ? name.substr(kGroup.size()) : name;
}

void add_compiler_option(Settings& settings, const std::string& argument) {
  const std::string name = option_name(argument);
  const std::string value = argument.substr(argument.find('=') + 1);
  const auto add_libraries = [&](Linkage linkage) {
    for (const std::string& path : values_of(argument)) settings.library_path.push_back({path, linkage});
  };
  if (name == "source-path" || name == "sp") {
    for (const std::string& folder : values_of(argument)) settings.source_path.push_back(folder);
  } else if (name == "library-path" || name == "l") {
    add_libraries(Linkage::WhatIsUsed);
  } else if (name == "external-library-path" || name == "el") {
    add_libraries(Linkage::None);
  } else if (name == "include-libraries") {
    add_libraries(Linkage::Whole);
  } else if (name == "define") {
    add_define(settings, value);
  } else if (name == "locale") {
    settings.locales = values_of(argument);
  } else if (name == "actionscript-file-encoding") {
    settings.encoding = iconv_name(value);
  } else if (name == "swf-version") {
    settings.swf_version = version_in(value);
  } else if (name == "load-config" || name == "includes" || name == "keep-as3-metadata") {
    if (!value.empty()) settings.arguments.push_back('-' + name + "+=" + value);  // Without the plus, ours would go.
  } else if (name == "output" || name == "o" || name == "targets") {
    throw CommandError("--compiler-option=" + argument + ": avm2 sets this option itself");
  } else {
    if (name == "strict") settings.is_strict = value != "false";
    settings.arguments.push_back(argument);
  }
}

}  // namespace

std::vector<std::string> values_of(const std::string& argument) {
  std::vector<std::string> values;
  for (std::size_t start = argument.find('=') + 1; start < argument.size();) {
    const std::size_t end = std::min(argument.find(',', start), argument.size());
    values.push_back(argument.substr(start, end - start));
    start = end + 1;
  }
  return values;
}

Settings settings_of(const SourceOptions& options) {
  Settings settings{.compiler = chosen_compiler(options), .source_path = options.source_path};
  for (const std::string& path : options.loaded_libraries) settings.library_path.push_back({path, Linkage::None});
  for (const std::string& path : options.library_path) settings.library_path.push_back({path, Linkage::WhatIsUsed});
  for (const std::string& definition : options.defines) add_define(settings, definition);
  for (const std::string& argument : options.compiler_options) add_compiler_option(settings, argument);
  return settings;
}

}  // namespace avm2::shell
