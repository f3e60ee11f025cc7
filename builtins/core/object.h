// What other classes take from Object.
#pragma once

#include "vm/text/string.h"

namespace avm2::builtins {

// Object.prototype.toString: "[object Name]" or "[class Name]".
vm::String* default_string(vm::Value value);

}  // namespace avm2::builtins
