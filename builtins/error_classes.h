// The classes of errors that only natives throw. Those that the engines throw too are in vm/errors.h.
#pragma once

#include "vm/errors.h"

namespace avm2::builtins {

inline constexpr vm::ClassName kIllegalOperationError{"flash.errors", "IllegalOperationError"};
inline constexpr vm::ClassName kIoError{"flash.errors", "IOError"};
inline constexpr vm::ClassName kSecurityError{"", "SecurityError"};

}  // namespace avm2::builtins
