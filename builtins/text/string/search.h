// Finds one string in another.
#pragma once

#include <cstdint>

#include "vm/text/string.h"

namespace avm2::builtins {

inline constexpr std::int32_t kNotFound = -1;

// The first place at or after `from`, which must not be past the end.
std::int32_t find_first(const vm::String& text, const vm::String& part, std::uint32_t from);
// The last place at or before `from`.
std::int32_t find_last(const vm::String& text, const vm::String& part, std::uint32_t from);

}  // namespace avm2::builtins
