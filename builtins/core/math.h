// Math's constants and functions, which Number has too.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void add_math_statics(Declaration& target);

}  // namespace avm2::builtins
