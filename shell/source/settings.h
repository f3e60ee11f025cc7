// What the options of a command ask of the compiler.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "shell/input.h"

namespace avm2::shell {

// How much of a library is copied into the program.
enum class Linkage : std::uint8_t { None, WhatIsUsed, Whole };

struct LibraryPath {
  std::string path;  // A SWC, or a folder of them.
  Linkage linkage = Linkage::WhatIsUsed;
};

struct Settings {
  std::string compiler;  // It need not exist.
  std::vector<std::string> source_path;
  std::vector<LibraryPath> library_path;
  std::map<std::string, std::string> defines;
  std::vector<std::string> locales{"en_US"};
  std::string encoding;  // Of sources that are not Unicode. Empty if there may be none.
  bool is_strict = true;
  int swf_version = abc::kLatestSwfVersion;  // What Flash added after it is hidden.
  std::vector<std::string> arguments;        // For mxmlc's command line.
};

// Paths and constants among the compiler's own options join ours, so that both are treated alike. Throws CommandError.
Settings settings_of(const SourceOptions& options);

// What follows the name in "-NAME=A,B" or "-NAME+=A,B". Any other argument is its own value.
std::vector<std::string> values_of(const std::string& argument);

}  // namespace avm2::shell
