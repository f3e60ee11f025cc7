#include "builtins/player/movie/scenes.h"

#include <algorithm>
#include <vector>

namespace avm2::builtins {
namespace {

constexpr ClassName kFrameLabel{"flash.display", "FrameLabel"};

// How many of them are at or before the frame.
std::size_t count_up_to(const std::vector<abc::NamedFrame>& names, int frame) {
  const auto is_reached = [&](const abc::NamedFrame& name) { return name.frame < frame; };
  return std::partition_point(names.begin(), names.end(), is_reached) - names.begin();
}

std::size_t scene_index_of(const Playhead& playhead, int frame) {
  return std::max<std::size_t>(count_up_to(playhead.timeline->scenes, frame), 1) - 1;
}

// They are kept, since a program may listen to them.
void make_label_objects(Playhead& playhead) {
  const std::vector<abc::NamedFrame>& labels = playhead.timeline->labels;
  while (playhead.label_objects.size() < labels.size()) {
    const abc::NamedFrame& label = labels[playhead.label_objects.size()];
    const int frame = label.frame + 1;
    const Value place = Value::integer(frame - scene_at(playhead, scene_index_of(playhead, frame)).first + 1);
    const Value object = vm::construct(&vm::builtin_class(kFrameLabel), {vm::String::from_utf8(label.name), place});
    playhead.label_objects.push_back(object.as<EventDispatcher>());
  }
}

}  // namespace

std::size_t scene_count(const Playhead& playhead) { return std::max<std::size_t>(playhead.timeline->scenes.size(), 1); }

Scene scene_at(const Playhead& playhead, std::size_t index) {
  const std::vector<abc::NamedFrame>& scenes = playhead.timeline->scenes;
  const int end = (index + 1 < scenes.size() ? scenes[index + 1].frame : playhead.frame_count()) + 1;
  if (scenes.empty()) return {.end = end};
  const int first = index == 0 ? 1 : scenes[index].frame + 1;
  return {scenes[index].name, first, std::max(first, end)};
}

std::size_t current_scene_index(const Playhead& playhead) { return scene_index_of(playhead, playhead.frame); }

std::optional<Scene> find_scene(const Playhead& playhead, std::string_view name) {
  for (std::size_t i = 0; i < scene_count(playhead); ++i) {
    if (const Scene scene = scene_at(playhead, i); scene.name == name) return scene;
  }
  return std::nullopt;
}

std::optional<int> find_label(const Playhead& playhead, const Scene& scene, std::string_view name) {
  for (const abc::NamedFrame& label : playhead.timeline->labels) {
    const int frame = label.frame + 1;
    if (label.name == name && frame >= scene.first && frame < scene.end) return frame;
  }
  return std::nullopt;
}

const abc::NamedFrame* current_label(const Playhead& playhead) {
  const std::size_t count = count_up_to(playhead.timeline->labels, playhead.frame);
  return count > 0 ? &playhead.timeline->labels[count - 1] : nullptr;
}

vm::Array* label_objects_in(Playhead& playhead, const Scene& scene) {
  make_label_objects(playhead);
  const std::vector<abc::NamedFrame>& labels = playhead.timeline->labels;
  vm::Array* objects = vm::Array::create();
  const std::size_t end = count_up_to(labels, scene.end - 1);
  for (std::size_t i = count_up_to(labels, scene.first - 1); i < end; ++i) {
    objects->dense.push_back(playhead.label_objects[i]);
  }
  return objects;
}

SceneObject* new_scene_object(Playhead& playhead, const Scene& scene) {
  const Value name = vm::String::from_utf8(scene.name);
  const Value labels = label_objects_in(playhead, scene);
  const Value length = Value::integer(scene.end - scene.first);
  return vm::construct(&vm::builtin_class(SceneObject::kClass), {name, labels, length}).as<SceneObject>();
}

}  // namespace avm2::builtins
