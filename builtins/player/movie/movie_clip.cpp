// MovieClip.
#include "builtins/player/movie/movie_clip.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "abc/containers/swf.h"
#include "builtins/player/accessors.h"
#include "builtins/player/movie/declarations.h"
#include "builtins/player/movie/omissions.h"
#include "builtins/player/movie/scenes.h"
#include "builtins/player/movie/symbols.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kLabelNotFound{2109};
constexpr int kFirstVersionThatChecksLabels = 11;

// The table of messages gives this number to avmshell's error about the length of an array.
[[noreturn]] void throw_scene_not_found(const std::string& name) {
  constexpr int kNumber = 2108;
  const Value message = vm::String::from_utf8(fmt::format("Error #{}: Scene {} was not found.", kNumber, name));
  vm::throw_value(vm::construct(&vm::builtin_class(vm::kArgumentError), {message, Value::integer(kNumber)}));
}

Scene current_scene(MovieClip& self) { return scene_at(playhead_of(self), current_scene_index(playhead_of(self))); }

// The arguments are pairs of a frame, counted from 0, and a function.
void add_frame_script(MovieClip& self, Args pairs) {
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) {
    set_frame_script(playhead_of(self), vm::to_uint32(pairs[i]) + 1, vm::cast<vm::Object>(pairs[i + 1]));
  }
}

std::int32_t current_frame(MovieClip& self) { return playhead_of(self).frame - current_scene(self).first + 1; }
std::int32_t total_frames(MovieClip& self) { return playhead_of(self).frame_count(); }

vm::String* label(MovieClip& self) {
  const abc::NamedFrame* label = current_label(playhead_of(self));
  return label != nullptr ? vm::String::from_utf8(label->name) : nullptr;
}

vm::String* frame_label(MovieClip& self) {
  const abc::NamedFrame* latest = current_label(playhead_of(self));
  return latest != nullptr && latest->frame + 1 == playhead_of(self).frame ? label(self) : nullptr;
}

vm::Array* labels(MovieClip& self) { return label_objects_in(playhead_of(self), current_scene(self)); }
SceneObject* scene(MovieClip& self) { return new_scene_object(playhead_of(self), current_scene(self)); }

vm::Array* scenes(MovieClip& self) {
  Playhead& playhead = playhead_of(self);
  vm::Array* all = vm::Array::create();
  for (std::size_t i = 0; i < scene_count(playhead); ++i) {
    all->dense.push_back(new_scene_object(playhead, scene_at(playhead, i)));
  }
  return all;
}

// A clip that plays only because nothing has stopped it says that it does not.
bool is_playing(MovieClip& self) { return self.was_told_to_play && playhead_of(self).is_playing; }

void play(MovieClip& self) {
  self.was_told_to_play = true;
  set_playing(playhead_of(self), true);
}

void stop(MovieClip& self) { set_playing(playhead_of(self), false); }

// A whole number in decimal digits. Anything else, such as "1.0" or "2e1", is a label.
std::optional<int> frame_number(vm::String* text) {
  const std::string letters = text->utf8();
  if (letters.find_first_not_of(' ') == std::string::npos) return std::nullopt;
  if (letters.find_first_not_of(" +-0123456789") != std::string::npos) return std::nullopt;
  const double number = vm::to_number(text);
  if (std::isnan(number)) return std::nullopt;
  return static_cast<int>(std::clamp<double>(number, -abc::kSwfMaxFrames, abc::kSwfMaxFrames));
}

int find_frame(MovieClip& self, ObjectValue frame, vm::String* scene_name) {
  vm::String* text = vm::to_string(frame.value);
  const Playhead& playhead = playhead_of(self);
  const std::optional<Scene> scene =
      scene_name != nullptr ? find_scene(playhead, scene_name->utf8()) : current_scene(self);
  if (!scene) throw_scene_not_found(scene_name->utf8());
  if (const std::optional<int> number = frame_number(text)) return scene->first + *number - 1;

  const std::string name = text->utf8();
  if (const std::optional<int> found = find_label(playhead, *scene, name)) return *found;
  if (scene_name != nullptr) vm::throw_error(vm::kArgumentError, kLabelNotFound, {name, scene_name->utf8()});
  if (const std::optional<int> found = find_label(playhead, {.end = playhead.frame_count() + 1}, name)) return *found;
  if (vm::runtime().swf_version() < kFirstVersionThatChecksLabels) return 1;
  vm::throw_error(vm::kArgumentError, kLabelNotFound, {name, name});  // Flash gives the label for the scene too.
}

template <void (*kThen)(MovieClip&)>
void go_to_and(MovieClip& self, ObjectValue frame, vm::String* scene_name) {
  const int target = find_frame(self, frame, scene_name);
  kThen(self);
  go_to(playhead_of(self), target);
}

template <int kStep>
void step_frame(MovieClip& self) {
  Playhead& playhead = playhead_of(self);
  stop(self);
  const int target = playhead.frame + kStep;
  if (target >= 1 && target <= playhead.frame_count()) go_to(playhead, target);
}

template <int kStep>
void step_scene(MovieClip& self) {
  Playhead& playhead = playhead_of(self);
  const auto last = static_cast<int>(scene_count(playhead)) - 1;
  const int target = std::clamp(static_cast<int>(current_scene_index(playhead)) + kStep, 0, last);
  set_playing(playhead, true);
  go_to(playhead, scene_at(playhead, target).first);
}

bool is_enabled(MovieClip& self) { return !self.is_disabled; }
void set_enabled(MovieClip& self, bool enabled) { self.is_disabled = !enabled; }

}  // namespace

Playhead& playhead_of(MovieClip& clip) {
  if (clip.playhead == nullptr) adopt_symbol(clip);  // A subclass may use its timeline before it calls the constructor.
  if (clip.playhead == nullptr) clip.playhead = &new_playhead(clip);
  return *clip.playhead;
}

void adopt_symbol(DisplayObject& object) {
  const BoundSymbol symbol = symbol_of(object.type());
  if (symbol.movie == nullptr || object.loader_info != nullptr) return;  // A root has its timeline already.
  const std::string_view title = symbol.type->name.local->text;
  if (symbol.is(abc::CharacterKind::Art)) {
    note_omission(fmt::format("{} in {} is bound to art, which this runtime leaves out: its instances start empty",
                              title, symbol.movie->program->name));
  }
  if (symbol.character != nullptr && !symbol.is(abc::CharacterKind::Sprite)) return;

  const abc::Timeline& timeline =
      symbol.character != nullptr ? symbol.character->timeline : symbol.movie->contents.timeline;
  if (!extends_builtin(object.type(), MovieClip::kClass)) return note_missing_art(*symbol.movie, timeline, title, 1);
  auto& clip = static_cast<MovieClip&>(object);
  if (clip.playhead != nullptr && clip.playhead->movie != nullptr) return;
  Playhead& playhead = start_playhead(*symbol.movie, timeline, title);
  playhead.owner = &object;
  playhead.skips_next_frame = true;
  clip.playhead = &playhead;
}

void declare_movie_clip(Declaration& clip) {
  clip.extends(Sprite::kClass);
  clip.is_dynamic();
  clip.instances<MovieClip>();
  clip.constructor<&initialize_display_object>();
  clip.getter<&current_frame>("currentFrame");
  clip.getter<&total_frames>("framesLoaded");
  clip.getter<&total_frames>("totalFrames");
  add_accessors<&MovieClip::tracks_as_menu>(clip, "trackAsMenu");
  clip.method<&play>("play");
  clip.method<&stop>("stop");
  clip.method<&step_frame<1>>("nextFrame");
  clip.method<&step_frame<-1>>("prevFrame");
  clip.method<&go_to_and<play>>("gotoAndPlay", {nullptr});
  clip.method<&go_to_and<stop>>("gotoAndStop", {nullptr});
  clip.method<&add_frame_script>("addFrameScript");
  clip.getter<&scenes>("scenes");
  clip.getter<&scene>("currentScene");
  clip.getter<&label>("currentLabel");
  clip.getter<&frame_label>("currentFrameLabel");
  clip.getter<&labels>("currentLabels");
  clip.method<&step_scene<-1>>("prevScene");
  clip.method<&step_scene<1>>("nextScene");
  clip.getter<&is_enabled>("enabled");
  clip.setter<&set_enabled>("enabled");
  clip.getter<&is_playing>("isPlaying");
}

}  // namespace avm2::builtins
