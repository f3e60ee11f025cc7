// The space that display objects take up.
#pragma once

#include "builtins/declaration.h"
#include "builtins/player/display/display.h"
#include "builtins/player/display/twips.h"

namespace avm2::builtins {

// From the object's space to that of the top of its tree.
Affine global_matrix_of(DisplayObject& object);
Box global_bounds_of(DisplayObject& object);

// Those of the object and its descendants whose own content covers a point of the stage, from back to front.
enum class Hidden : std::uint8_t { Skipped, Included };
vm::Buffer<Value> objects_at(DisplayObject& top, Spot global, Hidden hidden);

// Sizes, bounds, hit tests and the conversion of points.
void add_bounds_members(Declaration& object);

}  // namespace avm2::builtins
