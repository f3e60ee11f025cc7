// The display list: a tree through which events travel. Nothing is drawn.
#pragma once

#include "builtins/player/events/event_dispatcher.h"

namespace avm2::builtins {

struct LoaderInfo;

inline constexpr ClassName kLoaderInfo{"flash.display", "LoaderInfo"};

// Its `parent` is a Container.
struct DisplayObject : EventDispatcher {
  static constexpr ClassName kClass{"flash.display", "DisplayObject"};

  vm::String* name = nullptr;         // The constructor gives one to an object that has none yet.
  LoaderInfo* loader_info = nullptr;  // Only a root has one: the stage, or the top object of a file.
  double x = 0;
  double y = 0;
  bool is_hidden = false;
};

struct InteractiveObject : DisplayObject {
  static constexpr ClassName kClass{"flash.display", "InteractiveObject"};
};

struct Container : InteractiveObject {
  static constexpr ClassName kClass{"flash.display", "DisplayObjectContainer"};

  vm::Buffer<DisplayObject*> children;
};

struct Sprite : Container {
  static constexpr ClassName kClass{"flash.display", "Sprite"};
};

struct Stage : Container {
  static constexpr ClassName kClass{"flash.display", "Stage"};

  vm::String* align = nullptr;
  vm::String* scale_mode = nullptr;
  double frame_rate = 0;
  std::int32_t width = 0;  // In pixels.
  std::int32_t height = 0;
  std::uint32_t color = 0;      // 0xRRGGBB.
  bool is_invalidated = false;  // A program has asked for a `render` event.
};

// Null unless the value is an instance of T's class.
template <class T>
T* as_instance(Value value) {
  return vm::is_type(value, vm::builtin_class(T::kClass).instance_type()) ? value.as<T>() : nullptr;
}

inline Container* parent_of(DisplayObject& object) { return static_cast<Container*>(object.parent); }

Stage& the_stage();
// Null unless the object is on it.
Stage* stage_of(DisplayObject& object);
// The nearest of the object and its ancestors that has a `loader_info`, or null.
DisplayObject* root_of(DisplayObject& object);

// These change the tree and dispatch its events, without the checks of addChildAt and removeChild.
void insert_child(Container& parent, DisplayObject& child, std::uint32_t position);
void remove_from_parent(DisplayObject& child);

// The two halves of insert_child, for a root, which has its parent before its constructor runs.
void link_child(Container& parent, DisplayObject& child, std::uint32_t position);
void announce_added(DisplayObject& child);

}  // namespace avm2::builtins
