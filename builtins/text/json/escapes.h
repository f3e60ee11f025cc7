// The characters that a JSON string cannot hold as they are.
#pragma once

#include <array>

namespace avm2::builtins {

struct JsonEscape {
  char letter;
  char16_t unit;
};

// The others are written \u00XX.
inline constexpr auto kJsonEscapes = std::to_array<JsonEscape>(
    {{'"', u'"'}, {'\\', u'\\'}, {'n', u'\n'}, {'t', u'\t'}, {'r', u'\r'}, {'b', u'\b'}, {'f', u'\f'}});

constexpr bool needs_json_escape(char16_t unit) { return unit < ' ' || unit == '"' || unit == '\\'; }

}  // namespace avm2::builtins
