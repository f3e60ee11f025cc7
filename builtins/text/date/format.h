// Writes dates as text.
#pragma once

#include <cstdint>

#include "vm/text/string.h"

namespace avm2::builtins {

enum class DateStyle : std::uint8_t {
  Full,        // Thu Jan 1 17:45:00 GMT+0545 1970
  Day,         // Thu Jan 1 1970
  Time,        // 17:45:00 GMT+0545
  Locale,      // Thu Jan 1 1970 05:45:00 PM
  LocaleTime,  // 05:45:00 PM
  Utc,         // Thu Jan 1 12:00:00 1970 UTC
};

vm::String* format_date(double time, DateStyle style);

}  // namespace avm2::builtins
