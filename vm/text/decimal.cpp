// Generates digits by Steele and White's method, where double-conversion's own choice would differ from Flash's.
#include "vm/text/decimal.h"

#include <double-conversion/bignum.h>
#include <double-conversion/fast-dtoa.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

namespace avm2::vm {
namespace {

using double_conversion::Bignum;

constexpr int kSignificandBits = std::numeric_limits<double>::digits;

// Holds the part of the number that is still to be written, and the error allowed on each side, over one denominator.
class DigitGenerator {
 public:
  DigitGenerator(double number, std::optional<int> precision) {
    // Unlike the hardware, frexp gives a subnormal number all 53 bits. That is why Flash prints more digits of them.
    int exponent = 0;
    const double fraction = std::frexp(number, &exponent);
    const auto significand = static_cast<std::uint64_t>(std::ldexp(fraction, kSignificandBits));
    includes_bounds_ = precision.has_value() || significand % 2 == 0;

    // In quarters of the last bit. Below a power of two, numbers are twice as close together.
    rest_.AssignUInt64(significand * 4);
    error_above_.AssignUInt16(2);
    error_below_.AssignUInt16(fraction == 0.5 ? 1 : 2);
    denominator_.AssignUInt16(1);
    rest_.MultiplyByPowerOfTen(precision.value_or(0));
    denominator_.MultiplyByPowerOfTen(precision.value_or(0));
    scale(&Bignum::ShiftLeft, exponent - kSignificandBits - 2);

    // The estimate is right or one too small.
    exponent_ = static_cast<int>(std::floor((exponent - 1) * std::log10(2.0)));
    scale(&Bignum::MultiplyByPowerOfTen, -exponent_ - 1);
    if (may_round_up()) {
      ++exponent_;
    } else {
      scale(&Bignum::MultiplyByPowerOfTen, 1);
    }
  }

  Decimal generate(std::size_t limit) {
    Decimal decimal{.exponent = exponent_};
    while (decimal.count < std::min(limit, Decimal::kMaxDigits)) {
      const int digit = rest_.DivideModuloIntBignum(denominator_);
      const bool down = may_round_down();
      const bool up = may_round_up() && (!down || Bignum::PlusCompare(rest_, rest_, denominator_) >= 0);
      decimal.buffer[decimal.count++] = static_cast<char>('0' + digit + (up ? 1 : 0));
      if (down || up) break;
      scale(&Bignum::MultiplyByPowerOfTen, 1);
    }
    return decimal;
  }

 private:
  void scale(void (Bignum::*multiply)(int), int power) {
    if (power < 0) {
      (denominator_.*multiply)(-power);
      return;
    }
    for (Bignum* numerator : {&rest_, &error_above_, &error_below_}) (numerator->*multiply)(power);
  }

  [[nodiscard]] bool is_within(int order) const { return order > 0 || (order == 0 && includes_bounds_); }
  [[nodiscard]] bool may_round_down() const { return is_within(Bignum::Compare(error_below_, rest_)); }
  [[nodiscard]] bool may_round_up() const { return is_within(Bignum::PlusCompare(rest_, error_above_, denominator_)); }

  Bignum rest_;
  Bignum error_above_;
  Bignum error_below_;
  Bignum denominator_;
  int exponent_ = 0;
  bool includes_bounds_ = false;
};

}  // namespace

Decimal shortest_decimal(double number) {
  Decimal decimal;
  int count = 0;
  int point = 0;
  const double_conversion::Vector<char> buffer(decimal.buffer.data(), Decimal::kMaxDigits);
  // The quick method gives up on ties, which Flash rounds up and double-conversion to even.
  if (!std::isnormal(number) || !FastDtoa(number, double_conversion::FAST_DTOA_SHORTEST, 0, buffer, &count, &point)) {
    return DigitGenerator(number, std::nullopt).generate(Decimal::kMaxDigits);
  }
  decimal.count = count;
  decimal.exponent = point - 1;
  return decimal;
}

Decimal precise_decimal(double number, int precision, std::size_t limit) {
  return DigitGenerator(number, precision).generate(limit);
}

}  // namespace avm2::vm
