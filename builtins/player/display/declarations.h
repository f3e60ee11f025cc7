// The declarations of this folder, for the player's table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_display_object(Declaration& object);
void declare_interactive_object(Declaration& object);
void declare_container(Declaration& container);
void declare_sprite(Declaration& sprite);
void declare_shape(Declaration& shape);
void declare_graphics(Declaration& graphics);
void declare_bitmap(Declaration& bitmap);
void declare_simple_button(Declaration& button);
void declare_stage(Declaration& stage);
void declare_transform(Declaration& transform);
void declare_set_measure(Declaration& function);

}  // namespace avm2::builtins
