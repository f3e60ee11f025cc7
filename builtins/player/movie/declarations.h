// The declarations of this folder, for the player's table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_loader(Declaration& loader);
void declare_loader_info(Declaration& info);
void declare_movie_clip(Declaration& clip);

}  // namespace avm2::builtins
