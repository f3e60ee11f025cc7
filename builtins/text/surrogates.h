// The pairs of UTF-16 code units that stand for one character.
#pragma once

#include <cstdint>
#include <string>

#include "vm/text/string.h"

namespace avm2::builtins {

inline constexpr char16_t kFirstLeadSurrogate = 0xd800;
inline constexpr char16_t kFirstTrailSurrogate = 0xdc00;
inline constexpr std::uint32_t kSurrogatesOfAKind = 0x400;
inline constexpr std::uint32_t kFirstPairedCodePoint = 0x10000;

constexpr bool is_lead_surrogate(char16_t unit) { return (unit & ~(kSurrogatesOfAKind - 1)) == kFirstLeadSurrogate; }
constexpr bool is_trail_surrogate(char16_t unit) { return (unit & ~(kSurrogatesOfAKind - 1)) == kFirstTrailSurrogate; }

inline bool is_pair_at(const vm::String& text, std::uint32_t index) {
  return index + 1 < text.length() && is_lead_surrogate(text.at(index)) && is_trail_surrogate(text.at(index + 1));
}

// Where the character that starts at `index` ends.
inline std::uint32_t after_character(const vm::String& text, std::uint32_t index) {
  return index + (is_pair_at(text, index) ? 2 : 1);
}

// The code point that starts at `index`, or U+FFFD for a surrogate without its partner.
inline char32_t character_at(const vm::String& text, std::uint32_t index) {
  const char16_t unit = text.at(index);
  if (!is_pair_at(text, index)) return is_lead_surrogate(unit) || is_trail_surrogate(unit) ? U'\ufffd' : unit;
  return kFirstPairedCodePoint + (unit - kFirstLeadSurrogate) * kSurrogatesOfAKind +
         (text.at(index + 1) - kFirstTrailSurrogate);
}

// As Flash writes text out: a surrogate without its partner becomes U+FFFD. String::utf8() keeps it.
inline std::string well_formed_utf8(const vm::String& text) {
  std::string bytes = text.utf8();
  for (std::size_t i = bytes.find('\xed'); i != std::string::npos; i = bytes.find('\xed', i + 1)) {
    if (static_cast<unsigned char>(bytes[i + 1]) >= 0xa0) bytes.replace(i, 3, "\xef\xbf\xbd");
  }
  return bytes;
}

}  // namespace avm2::builtins
