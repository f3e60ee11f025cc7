// Everything that a source file could be asking the compiler for.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace avm2::shell {

struct Mentions {
  std::set<std::string> words;
  std::set<std::string> metadata;  // Each word that follows a `[`.
  std::set<std::string> includes;  // As written.
  std::set<std::string> embeds;    // Each string in an [Embed], since its source is one of them.
};

// Reads comments and strings too. Only a parser could tell them from regular expressions and XML, and while a mention
// too many costs nothing, one too few would hide a file from the compiler.
Mentions mentions_in(std::string_view source);

}  // namespace avm2::shell
