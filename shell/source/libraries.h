// The SWCs that a program is compiled against.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "shell/source/settings.h"

namespace avm2::shell {

struct Library {
  std::string path;
  Linkage linkage = Linkage::WhatIsUsed;
  std::vector<std::uint8_t> bytes;
  std::set<std::string> definitions;  // Each as "package:Name", or "Name".
  std::set<std::string> dependencies;
  std::set<std::string> files;  // What it holds beside its code.

  // Whether it declares the player itself, as playerglobal.swc and airglobal.swc do.
  [[nodiscard]] bool is_player() const { return definitions.contains("Object"); }
};

// As for mxmlc, a folder stands for the SWCs directly in it. A player is never linked in. Throws CommandError.
std::vector<Library> read_libraries(const std::vector<LibraryPath>& library_path);

// The names of the metadata in its code. Throws CommandError.
std::set<std::string> metadata_in(const Library& library);

}  // namespace avm2::shell
