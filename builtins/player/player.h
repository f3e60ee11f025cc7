// Starts programs as Flash Player would, as far as that can be done without graphics.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "abc/program.h"

namespace avm2::builtins {

enum class Role : std::uint8_t {
  Main,
  Library,  // Other code will use its classes at once, so those of its later frames do not wait for the timeline.
};

// Plays the first frame in the current runtime: loads and runs the blocks, and constructs the document class. No block
// may be corrupt. Throws vm::Thrown.
void play(const std::shared_ptr<const abc::Program>& program, Role role = Role::Main);

// Runs timers, loads and frames until none has code left to run. Throws vm::Thrown.
// Given a number of frames, it ends when the time of that many is over, and moves the clock on in place of waiting.
void run_event_loop(int max_frames = 0);

// Sentences on what has been left out of the running program, such as art, to show beside an error.
std::vector<std::string> omission_notes();

}  // namespace avm2::builtins
