// Starts programs as Flash Player would, as far as that can be done without graphics.
#pragma once

#include <memory>

#include "abc/program.h"

namespace avm2::builtins {

// Loads the blocks into the current runtime and runs their entry scripts, then constructs the document class and runs
// its first frame. No block may be corrupt. Throws vm::Thrown.
void play(const std::shared_ptr<const abc::Program>& program);

// Runs timers and events until none is pending. Throws vm::Thrown.
void run_event_loop();

}  // namespace avm2::builtins
