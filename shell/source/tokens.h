// Cuts ActionScript into tokens, well enough to find its declarations without parsing it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::shell {

using Tokens = std::span<const std::string_view>;

// Words, strings, regular expressions, XML literals and single signs, without the comments. Each is a part of `source`.
std::vector<std::string_view> tokens_of(std::string_view source);

// Any byte of a character beyond ASCII counts.
bool is_name_letter(char letter);

// `words` has a space on both sides of each.
bool is_among(std::string_view words, std::string_view token);

// Whether an expression is due after it.
bool wants_value(std::string_view token);

// Both are tokens of one source.
bool is_line_between(std::string_view earlier, std::string_view later);

// A source with text added beside its tokens, from front to back.
class Insertions {
 public:
  explicit Insertions(std::string_view source) : rest_(source) {}

  void before(std::string_view token, std::string_view addition) { insert(token.data(), addition); }
  void after(std::string_view token, std::string_view addition) { insert(token.data() + token.size(), addition); }
  [[nodiscard]] std::string text() const { return done_ + std::string(rest_); }

 private:
  void insert(const char* place, std::string_view addition);

  std::string done_;
  std::string_view rest_;
};

}  // namespace avm2::shell
