#include "shell/source/own_arguments.h"

#include <algorithm>
#include <array>
#include <vector>

#include "shell/source/tokens.h"

namespace avm2::shell {

std::string with_own_arguments(std::string_view source) {
  constexpr std::array<std::string_view, 3> kGetter{"function", "get", "arguments"};
  const std::vector<std::string_view> tokens = tokens_of(source);
  if (std::search(tokens.begin(), tokens.end(), kGetter.begin(), kGetter.end()) == tokens.end()) {
    return std::string(source);
  }
  Insertions insertions(source);
  bool has_rest = false;
  int depth = 0;  // Of braces, from the dots on.
  for (std::size_t i = 2; i < tokens.size(); ++i) {
    if (tokens[i] == "." && tokens[i - 1] == "." && tokens[i - 2] == ".") {
      has_rest = true;
      depth = 0;
    }
    if (tokens[i] == "{") ++depth;
    if (tokens[i] == "function" || (tokens[i] == "}" && --depth == 0)) has_rest = false;
    if (has_rest && depth > 0 && tokens[i] == "arguments" && tokens[i - 1] != "." && tokens[i - 1] != "var") {
      insertions.before(tokens[i], "this.");
    }
  }
  return insertions.text();
}

}  // namespace avm2::shell
