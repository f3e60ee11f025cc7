// The declarations of this folder, for the player's table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_absolute_url(Declaration& function);
void declare_read_url(Declaration& function);

}  // namespace avm2::builtins
