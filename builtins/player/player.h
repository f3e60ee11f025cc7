// Starts programs as Flash Player would, as far as that can be done without graphics.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "verifier/module.h"

namespace avm2::builtins {

// One input file, with its blocks of ABC.
struct Movie {
  struct Block {
    std::shared_ptr<const abc::File> file;
    bool lazy = false;
    int frame = 0;
  };

  std::string origin;
  std::vector<Block> blocks;
  int swf_version = 0;
  std::string document_class;
};

// Loads the blocks into the current runtime and runs their entry scripts, then constructs the document class and runs
// its first frame. Throws vm::Thrown.
void play(const Movie& movie);

// Runs timers and events until none is pending. Throws vm::Thrown.
void run_event_loop();

// What to tell the user beside an error's message, if that is about a missing class of Flash Player's. Else empty.
std::string missing_player_note(std::string_view message);

}  // namespace avm2::builtins
