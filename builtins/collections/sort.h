// sort and sortOn, on any object with a length.
#pragma once

#include <cstdint>

#include "builtins/native.h"

namespace avm2::builtins::sorting {

inline constexpr std::uint32_t kCaseInsensitive = 1;
inline constexpr std::uint32_t kDescending = 2;
inline constexpr std::uint32_t kUnique = 4;
inline constexpr std::uint32_t kReturnIndices = 8;
inline constexpr std::uint32_t kNumeric = 16;

// Each returns `self`, or the indices under kReturnIndices, or 0 if kUnique finds two equal elements.

// `args` is a comparator, options, both or neither.
Value sort(Value self, Args args);
// `names` is a string or an array of them, and `options` a number or an array with one for each name.
Value sort_on(Value self, Value names, Value options);

}  // namespace avm2::builtins::sorting
