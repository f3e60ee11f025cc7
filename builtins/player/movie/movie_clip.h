// flash.display.MovieClip.
#pragma once

#include "builtins/player/display/display.h"
#include "builtins/player/movie/playhead.h"

namespace avm2::builtins {

struct MovieClip : Sprite {
  static constexpr ClassName kClass{"flash.display", "MovieClip"};

  Playhead* playhead = nullptr;  // Null until something needs it.
  bool was_told_to_play = false;
  bool is_disabled = false;
  bool tracks_as_menu = false;
};

Playhead& playhead_of(MovieClip& clip);

// For the constructor of every display object: gives a clip the timeline of its class's symbol, and notes what else
// the symbol has that stays out.
void adopt_symbol(DisplayObject& object);

}  // namespace avm2::builtins
