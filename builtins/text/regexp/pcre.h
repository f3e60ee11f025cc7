// PCRE2's 8-bit and 16-bit libraries behind one interface.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

namespace avm2::builtins::pcre {

enum class Encoding : std::uint8_t { Latin1, Ucs2, Utf16 };

// It lies in the collected heap, so it is never freed by hand.
struct Code;

struct Source {
  // ASCII. The callout (?C{n}) follows a reference to group n, and fails if only a letter past ASCII was in another
  // case.
  std::string text;
  std::uint32_t group_count = 0;  // Any further groups are left out of a match.
  bool ignores_case_anywhere = false;
};

// Null if the code would be too large. Past any other limit of PCRE2's, it throws an error that names it.
const Code* compile(const Source& source, Encoding encoding);

inline constexpr std::size_t kUnset = ~std::size_t{0};

// The start and end of the match and of each group, good until the next match; empty if there is none. Throws Error
// #1023 if backtracking takes too much memory. For Utf16, the subject must be well formed and `from` not inside a pair.
std::span<std::size_t> match(const Code& code, std::span<const std::uint8_t> subject, std::size_t from);
std::span<std::size_t> match(const Code& code, std::span<const char16_t> subject, std::size_t from);

}  // namespace avm2::builtins::pcre
