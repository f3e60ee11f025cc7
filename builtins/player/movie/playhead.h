// Where a clip is on its timeline, and the scripts of its frames.
#pragma once

#include "abc/containers/swf_contents.h"
#include "builtins/player/display/display.h"

namespace avm2::builtins {

struct Movie;

// Frames are counted from 1 here, as programs count them.
struct Playhead {
  Movie* movie = nullptr;  // The file that holds the timeline. Null for a clip that has no symbol.
  const abc::Timeline* timeline = nullptr;
  std::string_view title;          // What a note calls the timeline. Empty for the movie's own.
  DisplayObject* owner = nullptr;  // Null for a movie that has no root.

  int frame = 0;  // Stays 0 without a symbol.
  bool is_playing = false;
  bool is_listed = false;         // Among those that each frame attends to.
  bool skips_next_frame = false;  // A clip that code has made does not move on in the frame after.

  vm::Buffer<vm::Object*> scripts;             // By frame. Null where there is none.
  vm::Buffer<EventDispatcher*> label_objects;  // As the timeline's labels, once a program has asked for them.
  bool is_script_due = false;
  bool is_in_script = false;
  int queued_frame = 0;  // A goto from the clip's own script waits until that returns.

  [[nodiscard]] int frame_count() const { return std::max(timeline->frame_count, 1); }
};

// Without a timeline, for `new MovieClip()`.
Playhead& new_playhead(DisplayObject& owner);
// On `frame`, and playing.
Playhead& start_playhead(Movie& movie, const abc::Timeline& timeline, std::string_view title, int frame = 1);

void set_playing(Playhead& playhead, bool is_playing);
// A frame that the timeline lacks means the nearest that it has.
void go_to(Playhead& playhead, int frame);
// Null removes the frame's script.
void set_frame_script(Playhead& playhead, std::uint32_t frame, vm::Object* script);

// Stops the movie's timelines, its sprites' too.
void stop_timelines_of(const Movie& movie);

// Whether the clips on the stage run their scripts after the others, as in a frame, or before them, as in a goto.
enum class ScriptOrder : std::uint8_t { StageLast, StageFirst };

// These concern all playheads, for the frame loop.
void advance_playheads();
void run_frame_scripts(ScriptOrder order);
bool has_moving_timelines();
bool timelines_have_code_to_run();

// Tells of art that a timeline would have shown by this frame.
void note_missing_art(const Movie& movie, const abc::Timeline& timeline, std::string_view title, int frame);

}  // namespace avm2::builtins
