// flash.display.Bitmap.
#pragma once

#include "builtins/player/display/display.h"
#include "builtins/player/display/twips.h"

namespace avm2::builtins {

struct BitmapData;

struct Bitmap : DisplayObject {
  static constexpr ClassName kClass{"flash.display", "Bitmap"};

  BitmapData* data = nullptr;
  Spot size;  // Of the data when it was assigned. Disposing of it does not shrink the bitmap.
  vm::String* pixel_snapping = nullptr;  // Null is "auto".
  bool is_smoothed = false;
};

}  // namespace avm2::builtins
