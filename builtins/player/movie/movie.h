// A file that the player has started: one that the host gave it, or one that a Loader brought.
#pragma once

#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "abc/containers/swf_contents.h"
#include "abc/program.h"
#include "builtins/native.h"

namespace avm2::builtins {

struct LoaderInfo;
struct Playhead;

// Lives as long as the runtime, as its classes do. It is not in the collected heap, so whatever it points at there has
// been given to Runtime::keep.
struct Movie {
  std::shared_ptr<const abc::Program> program;
  abc::SwfContents contents;
  std::unordered_map<std::string, const abc::Character*> characters_by_class;  // As "package.Name".
  std::string url;
  verifier::LoadContext context;  // Its application domain is never null.

  Movie* parent = nullptr;  // The one whose code loaded it, if any.
  LoaderInfo* info = nullptr;
  Playhead* playhead = nullptr;
  const vm::ClassObject* document_class = nullptr;  // Null until its symbol is bound.

  // How far define_frames() has come.
  std::vector<const verifier::Module*> modules;
  int defined_frames = 0;
  std::size_t next_block = 0;
  std::size_t next_symbol = 0;

  [[nodiscard]] int frame_count() const;
  [[nodiscard]] bool has_undefined_code() const;
};

Movie& add_movie(std::shared_ptr<const abc::Program> program, std::string url, const verifier::LoadContext& context);

// Brings in the code of the first `count` frames, unless that has happened. Throws what no listener of
// uncaughtErrorEvents deals with.
void define_frames(Movie& movie, int count);
// Runs the entry script of each block, lazy or not.
void run_entry_scripts(const Movie& movie);

// Null for the library and for bare ABC.
Movie* movie_of(const verifier::Module* module);
// The same, but a file that the host gave only for its code, such as a SWC, counts as a part of the main movie.
Movie* movie_acting_for(const verifier::Module* module);

// The one that the stage, the frame rate and uncaught errors belong to. Null if there is none.
Movie* main_movie();
void set_main_movie(Movie& movie);

}  // namespace avm2::builtins
