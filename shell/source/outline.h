// The little that must be known of an ActionScript file before a compiler sees it.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::shell {

struct Outline {
  bool has_package = false;  // If not, the file is a plain script.
  std::string package;
  std::string main_class;             // The first class after the package opens; empty if there is none.
  std::vector<std::string> includes;  // As written.
  std::set<std::string> words;
  std::set<std::string> metadata;  // Each word that follows a `[`.
};

// Skips comments and strings, but does not parse: a regular expression or XML may add words.
Outline outline_of(std::string_view source);

}  // namespace avm2::shell
