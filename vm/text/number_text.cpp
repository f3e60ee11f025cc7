// Numbers to text. number_scanner.cpp goes the other way.
#include "vm/text/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "vm/text/decimal.h"

namespace avm2::vm {
namespace {

constexpr int kLeastPlainExponent = -6;
constexpr int kGreatestPlainExponent = 20;
constexpr std::size_t kDigitsOfLargeNumbers = 15;  // Flash drops the others, without rounding.
constexpr double kExactIntegerLimit = 0x1p53;

class Text {
 public:
  void append(std::string_view part) { end_ = std::copy(part.begin(), part.end(), end_); }
  void append_zeros(std::size_t count) { end_ = std::fill_n(end_, count, '0'); }
  void append_integer(std::int64_t value) { end_ = std::to_chars(end_, buffer_.end(), value).ptr; }

  void append_with_point(std::string_view digits, std::size_t before_point) {
    append(digits.substr(0, before_point));
    if (digits.size() > before_point) {
      append(".");
      append(digits.substr(before_point));
    } else {
      append_zeros(before_point - digits.size());
    }
  }

  [[nodiscard]] String* finish() const { return String::from_latin1({buffer_.data(), end_}); }

 private:
  std::array<char, 32> buffer_{};
  char* end_ = buffer_.data();
};

void append_decimal(Text& text, const Decimal& decimal) {
  if (decimal.exponent > kGreatestPlainExponent) {
    text.append_with_point(decimal.digits().substr(0, kDigitsOfLargeNumbers), 1);
    text.append("e+");
    text.append_integer(decimal.exponent);
  } else if (decimal.exponent >= 0) {
    text.append_with_point(decimal.digits(), decimal.exponent + 1);
  } else if (decimal.exponent >= kLeastPlainExponent) {
    text.append("0.");
    text.append_zeros(-decimal.exponent - 1);
    text.append(decimal.digits());
  } else {
    text.append_with_point(decimal.digits(), 1);
    text.append("e");
    text.append_integer(decimal.exponent);
  }
}

}  // namespace

String* number_to_string(double number) {
  Text text;
  const double magnitude = std::fabs(number);
  if (magnitude < kExactIntegerLimit && number == static_cast<double>(static_cast<std::int64_t>(number))) {
    text.append_integer(static_cast<std::int64_t>(number));
  } else if (std::isnan(number)) {
    text.append("NaN");
  } else {
    if (number < 0) text.append("-");
    if (std::isinf(number)) {
      text.append("Infinity");
    } else {
      append_decimal(text, shortest_decimal(magnitude));
    }
  }
  return text.finish();
}

}  // namespace avm2::vm
