// The values that a whole number may have, and what arithmetic makes of them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "abc/opcodes.h"

namespace avm2::interp {

struct Range {
  std::int64_t least = 0;
  std::int64_t most = 0;

  [[nodiscard]] constexpr bool is_within(const Range& other) const {
    return least >= other.least && most <= other.most;
  }
  [[nodiscard]] constexpr bool has(std::int64_t number) const { return least <= number && number <= most; }
  [[nodiscard]] constexpr bool is_single() const { return least == most; }

  bool operator==(const Range&) const = default;
};

inline constexpr Range kIntRange{std::numeric_limits<std::int32_t>::min(), std::numeric_limits<std::int32_t>::max()};
inline constexpr Range kUintRange{0, std::numeric_limits<std::uint32_t>::max()};
inline constexpr Range kLengthRange{0, kIntRange.most};                               // Of a string or vector.
inline constexpr Range kExactRange{-(std::int64_t{1} << 53), std::int64_t{1} << 53};  // Where a Number is exact.

// After a conversion, which may wrap.
constexpr Range as_int(Range range) { return range.is_within(kIntRange) ? range : kIntRange; }
constexpr Range as_uint(Range range) { return range.is_within(kUintRange) ? range : kUintRange; }

// Of `add`, `subtract` or `multiply` without rounding. The operands are exact; the result may be far from that.
Range range_of_exact(abc::Op op, Range left, Range right);

// Of the IntBinary family, which sees only the low 32 bits of its operands.
Range range_of_wrapping(abc::Op op, Range left, Range right);

// Whether the product of two such Numbers may be -0.
constexpr bool may_multiply_to_negative_zero(Range left, Range right) {
  return (left.has(0) && right.least < 0) || (right.has(0) && left.least < 0);
}

}  // namespace avm2::interp
