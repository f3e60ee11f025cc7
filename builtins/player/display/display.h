// The display list: a tree through which events travel. Nothing is drawn.
#pragma once

#include "builtins/player/display/child_list.h"
#include "builtins/player/events/event_dispatcher.h"

namespace avm2::builtins {

struct Effects;
struct Graphics;
struct Input;
struct LoaderInfo;
struct Placement;
struct StageSettings;

inline constexpr ClassName kLoaderInfo{"flash.display", "LoaderInfo"};

// An instance starts as zeros, so the parts that have other defaults are made when they are first needed.
struct DisplayObject : EventDispatcher {
  static constexpr ClassName kClass{"flash.display", "DisplayObject"};

  vm::String* name = nullptr;         // Null stands for "instance" and the number.
  LoaderInfo* loader_info = nullptr;  // Only a root has one: the stage, or the top object of a file.
  Placement* placement = nullptr;
  Effects* effects = nullptr;
  Graphics* graphics = nullptr;     // Of a Sprite or a Shape.
  vm::Function* measure = nullptr;  // Of a class that is written in ActionScript. It returns the content's Rectangle.
  SiblingLinks siblings;
  std::uint32_t instance_number = 0;
  bool is_hidden = false;
};

struct InteractiveObject : DisplayObject {
  static constexpr ClassName kClass{"flash.display", "InteractiveObject"};

  Input* input = nullptr;
};

struct Container : InteractiveObject {
  static constexpr ClassName kClass{"flash.display", "DisplayObjectContainer"};

  ChildList children;
};

struct Sprite : Container {
  static constexpr ClassName kClass{"flash.display", "Sprite"};
};

// With no mouse it is always up, so that state is the only one in the tree.
struct SimpleButton : InteractiveObject {
  static constexpr ClassName kClass{"flash.display", "SimpleButton"};

  DisplayObject* up_state = nullptr;
  DisplayObject* over_state = nullptr;
  DisplayObject* down_state = nullptr;
  DisplayObject* hit_test_state = nullptr;
};

struct Stage : Container {
  static constexpr ClassName kClass{"flash.display", "Stage"};

  StageSettings* settings = nullptr;
  Container* main_root = nullptr;  // Of the file that the player started with, wherever it is now.
  InteractiveObject* focus = nullptr;
  double frame_rate = 0;   // A program can make it NaN, and a file 0.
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

// The constructor of every display object: it gives the number for the default name, and the class's symbol.
void initialize_display_object(DisplayObject& object);
vm::String* name_of(DisplayObject& object);

// The Container or SimpleButton that holds the object, or null.
inline DisplayObject* holder_of(DisplayObject& object) { return static_cast<DisplayObject*>(object.parent); }
inline Container* parent_of(DisplayObject& object) { return as_instance<Container>(holder_of(object)); }
// What the object holds, from back to front. Valid until script runs.
std::span<DisplayObject* const> children_of(DisplayObject& object);
bool is_within(DisplayObject& object, const DisplayObject& ancestor_or_itself);

Stage& the_stage();
// Null unless the object is on it.
Stage* stage_of(DisplayObject& object);
// The nearest of the object and its ancestors that has a `loader_info`, or null.
DisplayObject* root_of(DisplayObject& object);

// Throws unless the child can go into the holder.
void check_can_hold(DisplayObject& holder, DisplayObject& child);

// These change the tree and dispatch its events, without the checks of addChildAt and removeChild.
void insert_child(Container& parent, DisplayObject& child, std::uint32_t position);
void remove_from_parent(DisplayObject& child);
void set_up_state(SimpleButton& button, DisplayObject* state);

// The two halves of insert_child, for a root, which has its parent before its constructor runs.
void link_child(Container& parent, DisplayObject& child, std::uint32_t position);
void announce_added(DisplayObject& child);

}  // namespace avm2::builtins
