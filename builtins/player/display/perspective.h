// How points that have depth appear on the stage.
#pragma once

#include "builtins/player/display/placement.h"

namespace avm2::builtins {

inline constexpr ClassName kPerspectiveProjection{"flash.geom", "PerspectiveProjection"};

SpaceMatrix global_space_matrix_of(DisplayObject& object);

// Null unless the object is a root or has been given one.
vm::Object* projection_of(DisplayObject& object);
void set_projection(DisplayObject& object, vm::Object* projection);

// local3DToGlobal and globalToLocal3D.
void add_perspective_methods(Declaration& object);

}  // namespace avm2::builtins
