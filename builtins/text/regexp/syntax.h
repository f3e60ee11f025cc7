// Rewrites a pattern from Flash's dialect, which is PCRE 7 with changes, into PCRE2's.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::builtins {

struct RewrittenPattern {
  struct Group {
    std::u16string name;  // Empty unless it is written (?P<name>...).
    // The first group of the outermost repetition that holds this one, or 0 if it is in none.
    std::uint32_t loop_start = 0;
    bool is_in_assertion = false;
  };

  std::u16string text;
  std::vector<Group> groups;  // By number; the first stands for the whole match.
};

enum class Alphabet : std::uint8_t { Latin1, Unicode };

RewrittenPattern rewrite_pattern(std::u16string_view source, bool is_extended, Alphabet alphabet);

}  // namespace avm2::builtins
