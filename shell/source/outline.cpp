#include "shell/source/outline.h"

#include <algorithm>
#include <span>
#include <vector>

#include "abc/text/vocabulary.h"

namespace avm2::shell {
namespace {

using Tokens = std::span<const std::string_view>;

bool is_quote(char letter) { return letter == '"' || letter == '\''; }

std::size_t length_through(std::string_view rest, std::string_view closing) {
  const std::size_t found = rest.find(closing, 2);
  return found == std::string_view::npos ? rest.size() : found + closing.size();
}

// A string ends with its line at the latest, so a quote in a regular expression hides little.
std::size_t string_length(std::string_view rest) {
  std::size_t length = 1;
  while (length < rest.size() && rest[length] != rest[0] && rest[length] != '\n') {
    length += rest[length] == '\\' ? 2 : 1;
  }
  return std::min(length + 1, rest.size());
}

std::size_t token_length(std::string_view rest) {
  if (rest.starts_with("//")) return length_through(rest, "\n");
  if (rest.starts_with("/*")) return length_through(rest, "*/");
  if (rest.starts_with("<![CDATA[")) return length_through(rest, "]]>");
  if (rest.starts_with("\\/")) return 2;  // In a regular expression, where it opens no comment.
  if (is_quote(rest[0])) return string_length(rest);
  return std::max<std::size_t>(std::find_if_not(rest.begin(), rest.end(), is_name_letter) - rest.begin(), 1);
}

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

bool is_name_letter(char letter) {
  return abc::text::is_word_letter(letter) || static_cast<unsigned char>(letter) >= 0x80;
}

std::vector<std::string_view> tokens_of(std::string_view source) {
  std::vector<std::string_view> tokens;
  while (!source.empty()) {
    const std::string_view token = source.substr(0, token_length(source));
    const bool is_comment = token.size() > 1 && token[0] == '/';
    if (!is_comment && static_cast<unsigned char>(token[0]) > ' ') tokens.push_back(token);
    source.remove_prefix(token.size());
  }
  return tokens;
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
