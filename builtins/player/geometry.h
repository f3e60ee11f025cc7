// How natives make and read the objects of flash.geom, whose classes are written in ActionScript.
#pragma once

#include "builtins/native.h"

namespace avm2::builtins {

// Each struct stands for its class in a native's signature, and its `Fields` are a copy of an instance's variables.
// Reading them runs no script.

struct Point : vm::Object {
  static constexpr ClassName kClass{"flash.geom", "Point"};
  struct Fields {
    double x = 0, y = 0;
  };

  static Point* make(const Fields& fields);
  Fields fields();
};

struct Rectangle : vm::Object {
  static constexpr ClassName kClass{"flash.geom", "Rectangle"};
  struct Fields {
    double x = 0, y = 0, width = 0, height = 0;
  };

  static Rectangle* make(const Fields& fields);
  Fields fields();
};

struct Matrix : vm::Object {
  static constexpr ClassName kClass{"flash.geom", "Matrix"};
  struct Fields {
    double a = 1, b = 0, c = 0, d = 1, tx = 0, ty = 0;
  };

  static Matrix* make(const Fields& fields);
  Fields fields();
};

struct ColorTransform : vm::Object {
  static constexpr ClassName kClass{"flash.geom", "ColorTransform"};
  struct Fields {
    double red_multiplier = 1, green_multiplier = 1, blue_multiplier = 1, alpha_multiplier = 1;
    double red_offset = 0, green_offset = 0, blue_offset = 0, alpha_offset = 0;
  };

  static ColorTransform* make(const Fields& fields);
  Fields fields();
};

}  // namespace avm2::builtins
