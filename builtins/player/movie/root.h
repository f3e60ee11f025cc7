// The root of a movie: the instance of its document class, or a plain MovieClip.
#pragma once

#include "builtins/player/display/display.h"
#include "builtins/player/movie/movie.h"

namespace avm2::builtins {

// Starts the movie's timeline, and brings in the code of its first frame.
void define_first_frame(Movie& movie);

// Whether its document class is a Sprite, as Flash requires.
bool has_sprite_class(const Movie& movie);

// Makes the root the content of the movie's LoaderInfo. Its constructor has yet to run.
Sprite& new_root(Movie& movie);
// Returns false if the constructor threw and a listener of uncaughtErrorEvents dealt with that.
bool construct_root(Movie& movie, Sprite& root);

// A loaded movie has its LoaderInfo from the start. This makes that of a file that the host gave, if it has none yet.
LoaderInfo& ensure_info(Movie& movie);
// For a file that the host gave. Its root is on the stage before the constructor runs.
void start_on_stage(Movie& movie);

}  // namespace avm2::builtins
