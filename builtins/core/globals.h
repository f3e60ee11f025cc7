// What the shell's classes take from the global functions.
#pragma once

#include "vm/value.h"

namespace avm2::builtins {

// Prints the values as one line, with a space between each two.
void trace(vm::Args values);

}  // namespace avm2::builtins
