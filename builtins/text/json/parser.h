// Reads JSON text into objects and arrays.
#pragma once

#include "vm/text/string.h"

namespace avm2::builtins {

// Throws SyntaxError #1132, or Error #1023 if it is nested deeper than kMaxNesting.
vm::Value parse_json(vm::String& text);

}  // namespace avm2::builtins
