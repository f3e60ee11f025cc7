#include "shell/source/outline.h"

#include <algorithm>
#include <vector>

#include "shell/source/tokens.h"

namespace avm2::shell {
namespace {

// `rest` follows the word `package`, which in XML or after a dot opens nothing.
void read_package(Tokens rest, Outline& outline) {
  std::string name;
  for (const std::string_view token : rest) {
    if (token == "{") {
      outline.has_package = true;
      outline.package = name;
    }
    const bool wants_word = name.empty() || name.back() == '.';
    if (wants_word ? !is_name_letter(token[0]) : token != ".") return;
    name += token;
  }
}

}  // namespace

std::filesystem::path package_folder(std::string package) {
  std::replace(package.begin(), package.end(), '.', '/');
  return package;
}

Outline outline_of(std::string_view source) {
  const std::vector<std::string_view> tokens = tokens_of(source);
  Outline outline;
  std::string_view previous;
  for (std::size_t i = 0; i < tokens.size(); previous = tokens[i++]) {
    const std::string_view token = tokens[i];
    if (token == "package" && !outline.has_package) read_package(Tokens(tokens).subspan(i + 1), outline);
    if (previous == "class" && is_name_letter(token[0]) && outline.has_package && outline.main_class.empty()) {
      outline.main_class = token;
    }
  }
  return outline;
}

}  // namespace avm2::shell
