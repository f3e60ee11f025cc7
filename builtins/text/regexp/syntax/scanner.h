// Reads the smallest parts of a pattern: characters, numbers, names and escapes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace avm2::builtins::regexp {

constexpr bool is_digit(char32_t character) { return character >= '0' && character <= '9'; }
constexpr bool is_letter(char32_t character) { return (character | 0x20) >= 'a' && (character | 0x20) <= 'z'; }
constexpr char32_t other_case(char32_t letter) { return letter ^ 0x20; }
constexpr bool is_one_of(char32_t character, std::u32string_view all) {
  return all.find(character) != std::u32string_view::npos;
}

struct Escape {
  enum class Kind : std::uint8_t {
    Character,
    Letter,     // One with a meaning of its own, such as d or Q.
    Reference,  // The value is the number of a group.
  };

  Kind kind = Kind::Character;
  char32_t value = 0;
};

// A copy remembers a place. The text holds no NUL, which so can stand for its end.
class Scanner {
 public:
  explicit Scanner(std::u32string_view text) : text_(text) {}

  [[nodiscard]] bool at_end() const { return position_ == text_.size(); }
  [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : 0;
  }
  [[nodiscard]] char32_t previous() const { return text_[position_ - 1]; }
  [[nodiscard]] bool sees(std::string_view ascii) const;

  // Throws Malformed at the end.
  char32_t next();
  // These move on only if the text is there.
  bool take(char32_t character);
  bool take(std::string_view ascii);

  // No digits are 0. A number stops growing once it is past every limit.
  std::uint32_t number();
  // Letters, digits and underscores, if any.
  std::string word();

  struct Context {
    std::uint32_t groups_so_far = 0;
    bool is_in_class = false;
    bool is_strict = false;
  };
  // What follows a backslash.
  Escape escape(Context context);

 private:
  char32_t digits(std::uint32_t radix, std::size_t most);
  char32_t hexadecimal();
  Escape numbered_escape(Context context);
  Escape g_escape(std::uint32_t groups_so_far);

  std::u32string_view text_;
  std::size_t position_ = 0;
};

}  // namespace avm2::builtins::regexp
