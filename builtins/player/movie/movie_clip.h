// flash.display.MovieClip.
#pragma once

#include "builtins/player/display/display.h"

namespace avm2::builtins {

// Its timeline has one frame.
struct MovieClip : Sprite {
  static constexpr ClassName kClass{"flash.display", "MovieClip"};

  vm::Function* frame_script = nullptr;
};

}  // namespace avm2::builtins
