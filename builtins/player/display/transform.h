// flash.geom.Transform: a view of one display object's matrix and colour.
#pragma once

#include "builtins/declaration.h"
#include "builtins/player/display/display.h"

namespace avm2::builtins {

struct Transform : vm::Object {
  static constexpr ClassName kClass{"flash.geom", "Transform"};

  DisplayObject* object = nullptr;
};

void add_transform_property(Declaration& object);

}  // namespace avm2::builtins
