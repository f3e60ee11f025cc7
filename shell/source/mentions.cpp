#include "shell/source/mentions.h"

#include <algorithm>
#include <optional>

#include "abc/text/vocabulary.h"
#include "shell/source/tokens.h"

namespace avm2::shell {
namespace {

constexpr std::size_t kMaxArgumentBytes = 4096;  // Keeps the work in step with the text, whatever that holds.
constexpr std::string_view kSpaces = " \t\n";

// What lies between the quotes, if `text` starts with a string.
std::optional<std::string_view> leading_string(std::string_view text) {
  if (!text.starts_with('"') && !text.starts_with('\'')) return std::nullopt;
  return text.substr(1, text.find(text[0], 1) - 1);
}

void read_include(std::string_view rest, Mentions& mentions) {
  rest.remove_prefix(std::min(rest.find_first_not_of(kSpaces), rest.size()));
  if (const auto path = leading_string(rest)) mentions.includes.emplace(*path);
}

void read_embed(std::string_view rest, Mentions& mentions) {
  for (std::size_t at = 0; at < rest.size() && rest[at] != ']'; ++at) {
    if (const auto text = leading_string(rest.substr(at))) {
      mentions.embeds.emplace(*text);
      at += text->size() + 1;
    }
  }
}

// Calls `visit` with each run of letters, and its offset.
template <typename Visit>
void for_each_word(std::string_view text, bool (*is_letter)(char), Visit visit) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length = std::find_if_not(text.begin() + at, text.end(), is_letter) - (text.begin() + at);
    if (length > 0) visit(text.substr(at, length), at);
    at += length;
  }
}

}  // namespace

Mentions mentions_in(std::string_view source) {
  Mentions mentions;
  const auto read_word = [&](std::string_view word, std::size_t at) {
    mentions.words.emplace(word);
    const std::string_view rest = source.substr(at + word.size(), kMaxArgumentBytes);
    if (word == "include") read_include(rest, mentions);
    const std::size_t before = source.substr(0, at).find_last_not_of(kSpaces);
    if (before == std::string_view::npos || source[before] != '[') return;
    mentions.metadata.emplace(word);
    if (word == "Embed") read_embed(rest, mentions);
  };
  // A character beyond ASCII may be a letter or a space, so both readings count.
  for_each_word(source, is_name_letter, read_word);
  for_each_word(source, abc::text::is_word_letter, read_word);
  return mentions;
}

}  // namespace avm2::shell
