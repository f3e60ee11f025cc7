// The frame loop.
#pragma once

#include "builtins/player/events/event_dispatcher.h"

namespace avm2::builtins {

inline constexpr std::string_view kEnterFrame = "enterFrame";

// Frames go on, at the stage's rate, as long as some display object listens for them.
void send_frames_to(EventDispatcher& listener);

}  // namespace avm2::builtins
