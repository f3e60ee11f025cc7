// What other classes take from Error.
#pragma once

#include <string_view>

namespace avm2::builtins {

// TypeError #1004, for a prototype's function. It goes through Error.throwError, as in Flash's stack traces.
[[noreturn]] void throw_incompatible_receiver(std::string_view function);

}  // namespace avm2::builtins
