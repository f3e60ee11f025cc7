// The little that must be known of an ActionScript file before a compiler sees it.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace avm2::shell {

struct Outline {
  bool has_package = false;  // If not, the file is a plain script.
  std::string package;
  std::string main_class;  // The first class after the package opens; empty if there is none.
};

// Skips comments and strings, but does not parse.
Outline outline_of(std::string_view source);

// "a/b" for "a.b".
std::filesystem::path package_folder(std::string package);

}  // namespace avm2::shell
