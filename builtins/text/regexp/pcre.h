// PCRE2's 8-bit and 16-bit libraries behind one interface.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace avm2::builtins {

struct RegExpFlags {
  bool is_global = false;
  bool ignores_case = false;
  bool is_multiline = false;
  bool is_dotall = false;
  bool is_extended = false;

  bool operator==(const RegExpFlags&) const = default;
};

namespace pcre {

enum class Encoding : std::uint8_t { Latin1, Ucs2, Utf16 };

// It lies in the collected heap, so it is never freed by hand.
struct Code;

// Null if the pattern is wrong, or names a character that the encoding lacks. Throws Error #1023 if it is too
// deep for PCRE2 but not for Flash.
const Code* compile(std::u16string_view pattern, RegExpFlags flags, Encoding encoding);

inline constexpr std::size_t kUnset = ~std::size_t{0};

// The start and end of the match and of each group, good until the next match; empty if there is none. Throws Error
// #1023 if backtracking takes too much memory. For Utf16, the subject must be well formed and `from` not inside a pair.
std::span<std::size_t> match(const Code& code, std::span<const std::uint8_t> subject, std::size_t from);
std::span<std::size_t> match(const Code& code, std::span<const char16_t> subject, std::size_t from);

}  // namespace pcre
}  // namespace avm2::builtins
