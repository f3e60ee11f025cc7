// Formats numbers as Flash does, which is often not as ECMAScript says.
#include "builtins/text/number/format.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>

#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/runtime.h"
#include "vm/text/decimal.h"
#include "vm/text/number_text.h"

namespace avm2::builtins {
namespace {

using vm::Decimal;
using vm::String;

constexpr int kSwfWithMendedToFixed = 15;
constexpr int kExponentOfZero = -16;  // Flash prints it: "0.0e-16".

void check_precision(int precision, int least) {
  if (precision < least || precision > least + 20) vm::throw_error(vm::kRangeError, vm::ErrorCode::PrecisionRange);
}

Decimal decimal_of(double number, int precision, int limit) {
  if (number == 0) return {.buffer = {'0'}, .count = 1, .exponent = kExponentOfZero};
  return vm::precise_decimal(std::fabs(number), precision, limit);
}

void append_digits(std::string& text, const Decimal& decimal, std::size_t count) {
  text += decimal.digits().substr(0, count);
  text.append(count - std::min(count, decimal.count), '0');
}

// Returns whether the carry ran off the front, which leaves only zeros.
bool increment(std::string& digits) {
  const auto raised = std::find_if(digits.rbegin(), digits.rend(), [](char digit) { return digit != '9'; });
  std::fill(digits.rbegin(), raised, '0');
  if (raised == digits.rend()) return true;
  ++*raised;
  return false;
}

bool rounds_up(const Decimal& decimal, std::size_t count) {
  return count < decimal.count && decimal.buffer[count] >= '5';
}

// `zeros` zeros and then `count` of the digits, rounded.
std::string rounded(const Decimal& decimal, int zeros, int count) {
  std::string text(zeros, '0');
  append_digits(text, decimal, count);
  if (rounds_up(decimal, count) && increment(text)) text.insert(0, 1, '1');
  return text;
}

std::string with_point(std::string digits, std::size_t fraction_digits) {
  if (fraction_digits > 0) digits.insert(digits.size() - fraction_digits, 1, '.');
  return digits;
}

std::string with_exponent(std::string digits, int exponent) {
  if (digits == "0") {
    digits = "1";
    ++exponent;
  } else {
    digits = with_point(digits, digits.size() - 1);
    if (exponent == 0) return digits;
  }
  return digits + (exponent > 0 ? "e+" : "e") + std::to_string(exponent);
}

String* with_sign(double number, const std::string& text) {
  return String::from_latin1(number < 0 ? '-' + text : text);
}

// Where the first digit lies beyond the last place, old files round by it all the same, and new ones never round.
std::string fixed_fraction(const Decimal& decimal, int fraction_digits) {
  const int zeros = std::min(-decimal.exponent - 1, fraction_digits);
  const bool is_mended = vm::runtime().swf_version() >= kSwfWithMendedToFixed;
  const bool is_lost = zeros == fraction_digits && is_mended;
  const std::string digits = rounded(is_lost ? Decimal{} : decimal, zeros + 1, fraction_digits - zeros);
  return fraction_digits == 0 && !is_mended ? digits + '.' : with_point(digits, fraction_digits);
}

std::string large_with_precision(const Decimal& decimal, int count) {
  std::string digits;
  append_digits(digits, decimal, count);
  const bool has_overflowed = rounds_up(decimal, count) && increment(digits);
  // Flash loses the carry: 999999 to three digits is "0.e+7".
  if (has_overflowed && count > 1) return "0.e+" + std::to_string(decimal.exponent + count - 1);
  return with_exponent(digits, decimal.exponent);
}

// Flash divides in floating point, so past 2^53 the last digits are noise, and need not even be digits.
std::string inexact_digits(double whole, int radix) {
  std::string text;
  while (whole != 0) {
    const double quotient = std::floor(whole / radix);
    const double multiple = quotient * radix;
    const double digit = whole - multiple;
    text.push_back(static_cast<char>(vm::to_uint32(digit) + (digit < 10 ? '0' : 'a' - 10)));
    whole = quotient;
  }
  std::reverse(text.begin(), text.end());
  return text;
}

}  // namespace

String* format_in_radix(double number, int radix) {
  if (radix == 10 || !std::isfinite(number)) return vm::number_to_string(number);
  if (radix < 2 || radix > 36) vm::throw_error(vm::kRangeError, vm::ErrorCode::RadixRange, {std::to_string(radix)});
  if (std::fabs(number) >= 0x1p53) return with_sign(number, inexact_digits(std::fabs(number), radix));
  std::array<char, 64> text{};
  const char* end = std::to_chars(text.begin(), text.end(), static_cast<std::int64_t>(number), radix).ptr;
  return String::from_latin1({text.data(), end});
}

String* format_fixed(double number, int fraction_digits) {
  check_precision(fraction_digits, 0);
  if (!std::isfinite(number)) return vm::number_to_string(number);
  const int most_whole_digits = static_cast<int>(std::log10(std::fabs(number) + 1)) + 2;
  const Decimal decimal = decimal_of(number, fraction_digits, most_whole_digits + fraction_digits + 1);
  if (decimal.exponent < 0) return with_sign(number, fixed_fraction(decimal, fraction_digits));
  return with_sign(number, with_point(rounded(decimal, 0, decimal.exponent + 1 + fraction_digits), fraction_digits));
}

// Flash cuts the digits off here, without rounding.
String* format_exponential(double number, int fraction_digits) {
  check_precision(fraction_digits, 0);
  if (!std::isfinite(number)) return vm::number_to_string(number);
  const Decimal decimal = decimal_of(number, fraction_digits, fraction_digits + 1);
  std::string digits;
  append_digits(digits, decimal, fraction_digits + 1);
  return with_sign(number, with_exponent(digits, decimal.exponent));
}

String* format_precision(double number, int digits) {
  check_precision(digits, 1);
  if (!std::isfinite(number)) return vm::number_to_string(number);
  const Decimal decimal = decimal_of(number, digits, digits + 1);
  const int exponent = number == 0 ? -1 : decimal.exponent;
  if (exponent >= digits) return with_sign(number, large_with_precision(decimal, digits));
  return with_sign(number, with_point(rounded(decimal, std::max(-exponent, 0), digits), digits - 1 - exponent));
}

}  // namespace avm2::builtins
