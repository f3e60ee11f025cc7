// Number's toString, toFixed, toExponential and toPrecision. Each throws a RangeError for a bad radix or precision.
#pragma once

#include "vm/text/string.h"

namespace avm2::builtins {

vm::String* format_in_radix(double number, int radix);
vm::String* format_fixed(double number, int fraction_digits);
vm::String* format_exponential(double number, int fraction_digits);
vm::String* format_precision(double number, int digits);

}  // namespace avm2::builtins
