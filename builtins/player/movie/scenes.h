// The scenes and labels of a timeline. Frames are counted from 1, and from the start of the whole timeline.
#pragma once

#include <optional>
#include <string_view>

#include "builtins/player/movie/playhead.h"
#include "vm/objects/array.h"

namespace avm2::builtins {

struct SceneObject : vm::Object {
  static constexpr ClassName kClass{"flash.display", "Scene"};
};

struct Scene {
  std::string_view name;
  int first = 1;
  int end = 1;  // One past its last frame.
};

// At least 1: a timeline that names no scene has one without a name.
std::size_t scene_count(const Playhead& playhead);
Scene scene_at(const Playhead& playhead, std::size_t index);
std::size_t current_scene_index(const Playhead& playhead);
std::optional<Scene> find_scene(const Playhead& playhead, std::string_view name);

std::optional<int> find_label(const Playhead& playhead, const Scene& scene, std::string_view name);
// The latest one at or before the current frame. Null if there is none.
const abc::NamedFrame* current_label(const Playhead& playhead);

// The FrameLabel and Scene objects that programs see.
vm::Array* label_objects_in(Playhead& playhead, const Scene& scene);
SceneObject* new_scene_object(Playhead& playhead, const Scene& scene);

}  // namespace avm2::builtins
