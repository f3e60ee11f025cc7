// What the player has left out of a running program. An uncaught error lists it, as that may be the cause.
#pragma once

#include <string>

namespace avm2::builtins {

// Only the latest few are kept, each once.
void note_omission(std::string sentence);

}  // namespace avm2::builtins
