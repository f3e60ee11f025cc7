#include "builtins/text/regexp/syntax/scanner.h"

#include <algorithm>

#include "builtins/text/regexp/syntax/tree.h"
#include "vm/text/number_text.h"

namespace avm2::builtins::regexp {
namespace {

constexpr std::u32string_view kMeaningfulLetters = U"ABDEGHKPQRSVWXZbdhkpsvwz";
constexpr std::u32string_view kRefusedLetters = U"LNUlu";
constexpr std::u32string_view kControlLetters = U"aefnrt";
constexpr std::u32string_view kControls = U"\a\x1b\f\n\r\t";
constexpr std::uint32_t kHugeNumber = 100'000'000;

std::uint32_t digit_value(char32_t character) {
  return vm::digit_value(static_cast<char16_t>(std::min(character, kLastAscii)));
}

Escape character(char32_t value) { return {Escape::Kind::Character, value}; }

}  // namespace

bool Scanner::sees(std::string_view ascii) const {
  const std::u32string_view ahead = text_.substr(position_, ascii.size());
  return std::equal(ahead.begin(), ahead.end(), ascii.begin(), ascii.end(),
                    [](char32_t found, char wanted) { return found == static_cast<char32_t>(wanted); });
}

char32_t Scanner::next() {
  require(!at_end());
  return text_[position_++];
}

bool Scanner::take(char32_t character) {
  if (peek() != character) return false;
  ++position_;
  return true;
}

bool Scanner::take(std::string_view ascii) {
  if (!sees(ascii)) return false;
  position_ += ascii.size();
  return true;
}

std::uint32_t Scanner::number() {
  std::uint32_t value = 0;
  while (is_digit(peek())) value = std::min(value * 10 + digit_value(next()), kHugeNumber);
  return value;
}

std::string Scanner::word() {
  std::string text;
  while (is_letter(peek()) || is_digit(peek()) || peek() == '_') text += static_cast<char>(next());
  return text;
}

char32_t Scanner::digits(std::uint32_t radix, std::size_t most) {
  char32_t value = 0;
  for (; most > 0 && digit_value(peek()) < radix; --most) value = value * radix + digit_value(next());
  return value;
}

// Either any number of digits in braces, or up to two.
char32_t Scanner::hexadecimal() {
  std::size_t end = 1;
  while (peek() == '{' && digit_value(peek(end)) < 16) ++end;
  if (peek() != '{' || peek(end) != '}') return digits(16, 2);
  next();
  while (peek() == '0') next();
  const char32_t value = digits(16, 8);
  require(take('}') && value <= 0x7fffffff);
  return value;
}

// A number that cannot be a group's is octal. So \81 is a NUL and then "81".
Escape Scanner::numbered_escape(Context context) {
  if (peek() != '0' && !context.is_in_class) {
    const std::size_t start = position_;
    const std::uint32_t group = number();
    if (group < 10 || group <= context.groups_so_far) return {Escape::Kind::Reference, group};
    position_ = start;
  }
  return character(digits(8, 3));
}

// \g2, \g{2}, \g-1 or \g{-1}. With a name in the braces it is the same as \k.
Escape Scanner::g_escape(std::uint32_t groups_so_far) {
  std::size_t end = 1;
  while (is_digit(peek(end)) || peek(end) == '-') ++end;
  if (peek() == '{' && peek(end) != '}' && peek(end) != 0) return {Escape::Kind::Letter, 'k'};
  const bool has_braces = take('{');
  const bool counts_back = take('-');
  const std::uint32_t count = number();
  require(count != 0 && (!has_braces || take('}')) && (!counts_back || count <= groups_so_far));
  return {Escape::Kind::Reference, counts_back ? groups_so_far + 1 - count : count};
}

Escape Scanner::escape(Context context) {
  if (is_digit(peek())) return numbered_escape(context);
  const char32_t letter = next();
  if (!is_letter(letter)) return character(letter);
  if (is_one_of(letter, kMeaningfulLetters)) return {Escape::Kind::Letter, letter};
  if (is_one_of(letter, kControlLetters)) return character(kControls[kControlLetters.find(letter)]);
  if (letter == 'g') return g_escape(context.groups_so_far);
  if (letter == 'x') return character(hexadecimal());
  if (letter == 'c') {
    const char32_t key = next();
    require(key <= kLastAscii);
    return character((key >= 'a' && key <= 'z' ? other_case(key) : key) ^ 0x40);
  }
  require(!is_one_of(letter, kRefusedLetters) && !context.is_strict);
  return character(letter);
}

}  // namespace avm2::builtins::regexp
