// Turns a value into text for a report, which must not fail because the program's toString does.
#pragma once

#include <string>

#include "vm/conversions.h"
#include "vm/errors.h"

namespace avm2::vm {

inline std::string report_text(Value value) {
  try {
    return to_string(value)->utf8();
  } catch (const Thrown&) {
    return describe(value);
  }
}

}  // namespace avm2::vm
