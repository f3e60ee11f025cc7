#include "builtins/player/movie/playhead.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include "builtins/core/error.h"
#include "builtins/player/movie/frames.h"
#include "builtins/player/movie/movie.h"
#include "builtins/player/movie/omissions.h"
#include "builtins/player/movie/uncaught.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr std::string_view kFrameLabel = "frameLabel";
constexpr int kFirstVersionThatSettlesGotos = 10;

struct Playheads {
  vm::Buffer<Playhead*> listed;  // In the order in which they last had something to do.
};

vm::Buffer<Playhead*>& listed() { return vm::runtime().state<Playheads>().listed; }

void list(Playhead& playhead) {
  if (!std::exchange(playhead.is_listed, true)) listed().push_back(&playhead);
}

bool is_moving(const Playhead* playhead) { return playhead->is_playing && playhead->frame_count() > 1; }

bool is_root(const Playhead& playhead) {
  return playhead.movie != nullptr && playhead.timeline == &playhead.movie->contents.timeline;
}

vm::Object* script_of(const Playhead& playhead, int frame) {
  return std::cmp_less(frame, playhead.scripts.size()) ? playhead.scripts[frame] : nullptr;
}

void enter(Playhead& playhead, int frame) {
  const std::optional<int>& art = playhead.timeline->first_frame_with_art;
  if (art && playhead.frame <= *art) note_missing_art(*playhead.movie, *playhead.timeline, playhead.title, frame);
  playhead.frame = frame;
  playhead.is_script_due = script_of(playhead, frame) != nullptr || !playhead.label_objects.empty();
  if (playhead.is_script_due || is_moving(&playhead)) list(playhead);
}

void move_to(Playhead& playhead, int frame) {
  enter(playhead, frame);
  if (is_root(playhead)) define_frames(*playhead.movie, frame);
}

// Even a goto that stays on its frame dispatches a frame's events.
void jump(Playhead& playhead, int frame) {
  if (playhead.movie != nullptr && frame != playhead.frame) {
    playhead.skips_next_frame = false;
    move_to(playhead, frame);
  }
  const int version = playhead.movie != nullptr ? playhead.movie->program->swf_version : vm::runtime().swf_version();
  if (version >= kFirstVersionThatSettlesGotos) {
    settle_frame(ScriptOrder::StageFirst);
  } else {
    playhead.skips_next_frame = true;
    list(playhead);
  }
}

void announce_labels(const Playhead& playhead) {
  const int frame = playhead.frame;
  for (std::uint32_t i = 0; i < playhead.label_objects.size(); ++i) {
    EventDispatcher& label = *playhead.label_objects[i];
    const bool is_here = playhead.timeline->labels[i].frame + 1 == frame;
    if (is_here && has_listener(label, kFrameLabel)) dispatch(label, new_event(kFrameLabel));
  }
}

void run_script(Playhead& playhead) {
  playhead.is_script_due = false;
  playhead.is_in_script = true;
  try {
    announce_labels(playhead);
    const Value script = script_of(playhead, playhead.frame);
    if (!script.is_null()) run_for(playhead.movie, [&] { vm::call(script, playhead.owner, Args()); });
  } catch (const vm::Thrown&) {
    playhead.is_in_script = false;  // A host may go on.
    throw;
  }
  playhead.is_in_script = false;
  if (const int frame = std::exchange(playhead.queued_frame, 0); frame != 0) jump(playhead, frame);
}

// Sorts the clips on the stage as the tree has them, a parent before its children, and the others before or after
// those.
std::vector<std::uint32_t> place_in_tree(DisplayObject* object, ScriptOrder order) {
  std::vector<std::uint32_t> path;
  if (object == nullptr || stage_of(*object) == nullptr) {
    if (order == ScriptOrder::StageFirst) path.push_back(std::numeric_limits<std::uint32_t>::max());
    return path;
  }
  for (; holder_of(*object) != nullptr; object = holder_of(*object)) {
    path.push_back(ChildList::position_of(*object));
  }
  std::reverse(path.begin(), path.end());
  return path;
}

bool is_ready_for_script(const Playhead& playhead) { return playhead.is_script_due && !playhead.is_in_script; }

vm::Buffer<Playhead*> due_in_order(ScriptOrder order) {
  std::vector<std::pair<std::vector<std::uint32_t>, std::uint32_t>> places;
  for (std::uint32_t i = 0; i < listed().size(); ++i) {
    if (is_ready_for_script(*listed()[i])) places.emplace_back(place_in_tree(listed()[i]->owner, order), i);
  }
  std::sort(places.begin(), places.end());
  vm::Buffer<Playhead*> due;
  for (const auto& [path, index] : places) due.push_back(listed()[index]);
  return due;
}

bool has_code_to_run(const Playhead* playhead) {
  if (playhead->is_script_due) return true;
  if (!is_moving(playhead)) return false;
  const auto is_heard = [](const EventDispatcher* label) { return has_listener(*label, kFrameLabel); };
  return (is_root(*playhead) && playhead->movie->has_undefined_code()) ||
         std::any_of(playhead->scripts.begin(), playhead->scripts.end(), std::identity()) ||
         std::any_of(playhead->label_objects.begin(), playhead->label_objects.end(), is_heard);
}

}  // namespace

Playhead& new_playhead(DisplayObject& owner) {
  static const abc::Timeline kNoTimeline;
  return *vm::create<Playhead>(Playhead{.timeline = &kNoTimeline, .owner = &owner});
}

Playhead& start_playhead(Movie& movie, const abc::Timeline& timeline, std::string_view title, int frame) {
  auto* playhead = vm::create<Playhead>(Playhead{&movie, &timeline, title});
  playhead->is_playing = true;
  enter(*playhead, frame);
  return *playhead;
}

void set_playing(Playhead& playhead, bool is_playing) {
  playhead.is_playing = is_playing;
  if (is_moving(&playhead)) list(playhead);
}

void go_to(Playhead& playhead, int frame) {
  frame = std::clamp(frame, 1, playhead.frame_count());
  if (playhead.is_in_script) {
    playhead.queued_frame = frame;
    return;
  }
  try {
    jump(playhead, frame);
  } catch (const vm::Thrown& thrown) {
    if (is_stack_overflow(thrown.value)) throw;  // Or each level of an endless recursion would go down again.
    postpone_fatal(thrown.value);                // It came from another script, so the caller must not catch it.
  }
}

void set_frame_script(Playhead& playhead, std::uint32_t frame, vm::Object* script) {
  if (playhead.movie == nullptr || frame == 0 || std::cmp_greater(frame, playhead.frame_count())) return;
  if (frame >= playhead.scripts.size()) playhead.scripts.resize(frame + 1);
  playhead.scripts[frame] = script;
  if (script == nullptr || std::cmp_not_equal(frame, playhead.frame) || playhead.is_in_script) return;
  playhead.is_script_due = true;
  list(playhead);
}

void stop_timelines_of(const Movie& movie) {
  for (Playhead* playhead : listed()) {
    if (playhead->movie == &movie) playhead->is_playing = playhead->is_script_due = false;
  }
}

void advance_playheads() {
  vm::Buffer<Playhead*> moving;
  for (Playhead* playhead : std::exchange(listed(), {})) {
    playhead->is_listed = false;
    if (is_moving(playhead) || playhead->is_script_due) list(*playhead);
    if (!std::exchange(playhead->skips_next_frame, false) && is_moving(playhead)) moving.push_back(playhead);
  }
  for (Playhead* playhead : moving) move_to(*playhead, playhead->frame % playhead->frame_count() + 1);
}

// A script may make another due, by making a clip or by giving one a script.
void run_frame_scripts(ScriptOrder order) {
  for (vm::Buffer<Playhead*> due = due_in_order(order); !due.empty(); due = due_in_order(order)) {
    for (Playhead* playhead : due) {
      if (is_ready_for_script(*playhead)) run_script(*playhead);
    }
  }
}

bool has_moving_timelines() { return std::any_of(listed().begin(), listed().end(), is_moving); }

bool timelines_have_code_to_run() { return std::any_of(listed().begin(), listed().end(), has_code_to_run); }

void note_missing_art(const Movie& movie, const abc::Timeline& timeline, std::string_view title, int frame) {
  if (!timeline.first_frame_with_art || *timeline.first_frame_with_art >= frame) return;
  const std::string owner = title.empty() ? movie.program->name : fmt::format("{} in {}", title, movie.program->name);
  note_omission(
      fmt::format("the timeline of {} places art, which this runtime leaves out: those children are missing, "
                  "and the variables that name them are null",
                  owner));
}

}  // namespace avm2::builtins
