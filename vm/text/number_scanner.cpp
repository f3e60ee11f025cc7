// Text to numbers. Programs print what they parse, so this follows Flash where it does not find the nearest number.
#include <double-conversion/strtod.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>

#include "vm/runtime.h"
#include "vm/text/number_text.h"

namespace avm2::vm {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr std::size_t kExactDigits = 15;
constexpr int kGreatestExactPower = 22;
constexpr int kLeastNormalPower = -307;
constexpr int kSwfWithOneDecimalPoint = 11;

bool is_space(char16_t unit) {
  if (unit <= ' ') return unit == ' ' || (unit >= '\t' && unit <= '\r');
  return (unit >= 0x2000 && unit <= 0x200b) || unit == 0x2028 || unit == 0x2029 || unit == 0x205f || unit == 0x3000;
}

class Scanner {
 public:
  explicit Scanner(const String& text) : text_(text) {}

  [[nodiscard]] bool at_end() const { return position_ == text_.length(); }
  [[nodiscard]] char16_t peek() const { return at_end() ? 0 : text_.at(position_); }

  bool accept(std::u16string_view word) {
    if (word.size() > text_.length() - position_) return false;
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (text_.at(position_ + i) != word[i]) return false;
    }
    position_ += word.size();
    return true;
  }

  std::optional<int> digit(int radix) {
    const int value = digit_value(peek());
    if (value >= radix) return std::nullopt;
    ++position_;
    return value;
  }

  void skip_spaces() {
    while (is_space(peek())) ++position_;
  }

  bool accept_minus() { return !accept(u"+") && accept(u"-"); }

  // Returns how many it added.
  std::uint32_t append_digits(std::string& digits) {
    const std::uint32_t start = position_;
    while (const std::optional<int> value = digit(10)) digits.push_back(static_cast<char>('0' + *value));
    return position_ - start;
  }

 private:
  const String& text_;
  std::uint32_t position_ = 0;
};

// By squaring, which is inexact past 10^22 in the same way as Flash.
double power_of_ten(std::int64_t exponent) {
  double power = 1;
  for (double square = 10; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) power *= square;
    square *= square;
  }
  return power;
}

double nearest(const std::string& digits, int exponent) {
  return double_conversion::Strtod({digits.data(), static_cast<int>(digits.size())}, exponent);
}

double scaled(const std::string& digits, std::int64_t exponent) {
  if (exponent > 0 && digits.size() > kExactDigits) {
    // Flash rounds these once, after multiplying.
    if (exponent <= kGreatestExactPower) return nearest(digits, static_cast<int>(exponent));
    return canonical(static_cast<double>(std::strtold(digits.c_str(), nullptr) * power_of_ten(exponent)));
  }
  double value = nearest(digits, 0);
  if (exponent >= 0) return canonical(value * power_of_ten(exponent));
  if (exponent < kLeastNormalPower) {
    value /= power_of_ten(kLeastNormalPower - exponent);
    exponent = kLeastNormalPower;
  }
  return canonical(value / power_of_ten(-exponent));
}

// Zero if there is none. It wraps around, as Flash's does.
std::optional<std::uint32_t> scan_exponent(Scanner& in) {
  if (!in.accept(u"e") && !in.accept(u"E")) return 0;
  const bool is_negative = in.accept_minus();
  if (is_negative && in.at_end()) return std::nullopt;
  std::uint32_t exponent = 0;
  while (const std::optional<int> digit = in.digit(10)) exponent = exponent * 10 + *digit;
  return is_negative ? -exponent : exponent;
}

enum class Extent : std::uint8_t { Whole, Prefix };

std::optional<double> scan_decimal(Scanner& in, Extent extent) {
  std::string digits;
  in.append_digits(digits);
  std::uint32_t fraction_digits = in.accept(u".") ? in.append_digits(digits) : 0;
  if (extent == Extent::Prefix && !digits.empty() && in.peek() == '.' &&
      runtime().swf_version() < kSwfWithOneDecimalPoint) {
    while (in.accept(u".")) fraction_digits = in.append_digits(digits);
    return scaled(digits, -std::int64_t{fraction_digits});
  }

  const std::optional<std::uint32_t> exponent = scan_exponent(in);
  if (!exponent) return std::nullopt;
  const bool is_ended = in.peek() == 0;  // A NUL right after the number ends the text.
  in.skip_spaces();
  if (digits.empty()) {
    if (in.accept(u"Infinity") && (in.at_end() || is_space(in.peek()))) return kInfinity;
    return std::nullopt;
  }
  if (extent == Extent::Whole && !is_ended && !in.at_end()) return std::nullopt;
  return scaled(digits, static_cast<std::int32_t>(*exponent - fraction_digits));
}

// Rounds once, at the end.
double scan_bits(Scanner& in, int radix) {
  constexpr std::uint64_t kFull = std::uint64_t{1} << 58;
  constexpr int kSurelyInfinite = 2000;
  std::uint64_t leading = 0;
  int dropped_bits = 0;
  while (const std::optional<int> digit = in.digit(radix)) {
    if (leading < kFull) {
      leading = leading * radix + *digit;
    } else {
      if (*digit != 0) leading |= 1;  // Enough to break a tie.
      dropped_bits = std::min(dropped_bits + std::countr_zero(static_cast<unsigned>(radix)), kSurelyInfinite);
    }
  }
  return std::ldexp(static_cast<double>(leading), dropped_bits);
}

double scan_digits(Scanner& in, int radix) {
  if (radix < 2 || radix > 36 || digit_value(in.peek()) >= radix) return kNaN;
  if (std::has_single_bit(static_cast<unsigned>(radix))) return scan_bits(in, radix);
  double value = 0;
  while (const std::optional<int> digit = in.digit(radix)) value = value * radix + *digit;
  return value;
}

double scan_integer(const String& text, int radix, Extent extent) {
  Scanner in(text);
  in.skip_spaces();
  const bool is_negative = in.accept_minus();
  if ((radix == 0 || radix == 16) && (in.accept(u"0x") || in.accept(u"0X"))) radix = 16;
  const double value = scan_digits(in, radix == 0 ? 10 : radix);
  in.skip_spaces();
  if (extent == Extent::Whole && !in.at_end()) return kNaN;
  return canonical(is_negative ? -value : value);
}

std::optional<double> scan_real(const String& text, Extent extent) {
  Scanner in(text);
  in.skip_spaces();
  if (in.at_end()) return extent == Extent::Whole ? 0 : kNaN;
  const bool is_negative = in.accept_minus();
  const std::optional<double> value = scan_decimal(in, extent);
  return value && is_negative ? canonical(-*value) : value;
}

}  // namespace

double string_to_number(const String& text) {
  if (const std::optional<std::uint32_t> index = text.as_index()) return *index;
  const std::optional<double> real = scan_real(text, Extent::Whole);
  return real ? *real : scan_integer(text, 0, Extent::Whole);
}

double parse_float(const String& text) { return scan_real(text, Extent::Prefix).value_or(kNaN); }

double parse_integer(const String& text, int radix) { return scan_integer(text, radix, Extent::Prefix); }

}  // namespace avm2::vm
