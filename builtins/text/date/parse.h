// Reads dates from text.
#pragma once

#include "vm/text/string.h"

namespace avm2::builtins {

// `Date.parse`: the time, or NaN. It knows the forms that Date writes and month/day/year, but not ISO 8601.
double parse_date(const vm::String& text);

}  // namespace avm2::builtins
