// The display list: a tree through which events travel. Nothing is drawn.
#pragma once

#include "builtins/player/event_dispatcher.h"

namespace avm2::builtins {

inline constexpr std::string_view kEnterFrame = "enterFrame";
inline constexpr ClassName kInteractiveObject{"flash.display", "InteractiveObject"};
inline constexpr ClassName kSprite{"flash.display", "Sprite"};

// Its `parent` is a Container.
struct DisplayObject : EventDispatcher {
  static constexpr ClassName kClass{"flash.display", "DisplayObject"};

  vm::String* name = nullptr;
  double x = 0;
  double y = 0;
  bool is_hidden = false;
};

struct Container : DisplayObject {
  static constexpr ClassName kClass{"flash.display", "DisplayObjectContainer"};

  vm::Buffer<DisplayObject*> children;
};

// Its timeline has one frame.
struct MovieClip : Container {
  static constexpr ClassName kClass{"flash.display", "MovieClip"};

  vm::Function* frame_script = nullptr;
};

struct Stage : Container {
  static constexpr ClassName kClass{"flash.display", "Stage"};

  vm::String* align = nullptr;
  vm::String* scale_mode = nullptr;
  double frame_rate = 0;
};

// Null unless the value is an instance of T's class.
template <class T>
T* as_instance(Value value) {
  return vm::is_type(value, vm::builtin_class(T::kClass).instance_type()) ? value.as<T>() : nullptr;
}

Stage& the_stage();
// Null unless the object is on it.
Stage* stage_of(DisplayObject& object);

// Dispatches the events of a child that has just got its parent.
void announce_added(DisplayObject& child);

// Frames go on, at the stage's rate, as long as some display object listens for them.
void send_frames_to(EventDispatcher& listener);

}  // namespace avm2::builtins
