// The decimal digits of a number, as Flash generates them.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace avm2::vm {

// The number d.ddd times 10^exponent.
struct Decimal {
  static constexpr std::size_t kMaxDigits = 48;

  std::array<char, kMaxDigits> buffer{};
  std::size_t count = 0;
  int exponent = 0;

  [[nodiscard]] std::string_view digits() const { return {buffer.data(), count}; }
};

// The fewest digits that tell a positive, finite number from its neighbours.
Decimal shortest_decimal(double number);

// What toFixed and its kin start from: the digits stop once they are 10^precision times as near to the number as the
// shortest need be. Gives at most `limit` of them, unrounded.
Decimal precise_decimal(double number, int precision, std::size_t limit);

}  // namespace avm2::vm
