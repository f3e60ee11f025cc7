// What other classes take from Error.
#pragma once

#include <string_view>

#include "vm/value.h"

namespace avm2::builtins {

// TypeError #1004, for a prototype's function. It goes through Error.throwError, as in Flash's stack traces.
[[noreturn]] void throw_incompatible_receiver(std::string_view function);

// Whether it is Error #1023. A native that swallows errors lets this one through: a recursion that branches would
// otherwise run to the end of the stack an exponential number of times.
bool is_stack_overflow(vm::Value thrown);

}  // namespace avm2::builtins
