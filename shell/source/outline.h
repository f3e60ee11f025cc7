// The little that must be known of an ActionScript file before a compiler sees it.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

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

// Words, strings and single signs, without the comments.
std::vector<std::string_view> tokens_of(std::string_view source);

// Any byte of a character beyond ASCII counts.
bool is_name_letter(char letter);

}  // namespace avm2::shell
