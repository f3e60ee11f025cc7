// Numbers to and from text, as Flash does it.
#pragma once

#include "vm/text/string.h"

namespace avm2::vm {

String* number_to_string(double number);
// `Number(text)`.
double string_to_number(const String& text);

// `parseFloat(text)` and `parseInt(text, radix)`, which ignore what follows the number.
double parse_float(const String& text);
double parse_integer(const String& text, int radix);

// The value of a digit or letter, or 36 for any other character.
constexpr int digit_value(char16_t unit) {
  if (unit >= '0' && unit <= '9') return unit - '0';
  const int letter = unit | 0x20;
  return letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : 36;
}

}  // namespace avm2::vm
