// The declarations of this folder, for the player's table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_display_object(Declaration& object);
void declare_interactive_object(Declaration& object);
void declare_container(Declaration& container);
void declare_sprite(Declaration& sprite);
void declare_stage(Declaration& stage);
void declare_text_field(Declaration& field);

}  // namespace avm2::builtins
