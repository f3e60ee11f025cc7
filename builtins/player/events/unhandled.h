// Error #2044: an event that tells of a failure, and that no listener heard.
#pragma once

#include "builtins/player/events/event.h"

namespace avm2::builtins {

// Flash checks only an ErrorEvent that a program sends, and calls it by its type.
void report_unheard_from_program(Event& event);
// Of its own events it also checks a status of the level "error", and calls them by their class.
void report_unheard_from_player(Event& event);

}  // namespace avm2::builtins
