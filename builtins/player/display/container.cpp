// DisplayObjectContainer.
#include <algorithm>
#include <limits>

#include "builtins/player/display/bounds.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/input.h"
#include "builtins/player/display/properties.h"
#include "builtins/player/movie/movie_clip.h"
#include "vm/objects/array.h"

namespace avm2::builtins {
namespace {

constexpr std::int32_t kLastChild = std::numeric_limits<std::int32_t>::max();

std::uint32_t checked_index(std::int32_t index, std::uint32_t limit) {
  const auto position = static_cast<std::uint32_t>(index);
  if (position >= limit) vm::throw_error(vm::kRangeError, vm::ErrorCode::ParameterOutOfBounds);
  return position;
}

DisplayObject& checked_child(const Container& parent, DisplayObject* child) {
  if (non_null(child, "child").parent != &parent) vm::throw_error(vm::kArgumentError, vm::ErrorCode::NotAChild);
  return *child;
}

std::int32_t num_children(Container& self) { return static_cast<std::int32_t>(self.children.size()); }

bool contains(Container& self, DisplayObject* object) { return is_within(non_null(object, "child"), self); }

DisplayObject* add_child_at(Container& self, DisplayObject* child, std::int32_t index) {
  check_can_hold(self, non_null(child, "child"));
  insert_child(self, *child, checked_index(index, self.children.size() + 1));
  return child;
}

DisplayObject* add_child(Container& self, DisplayObject* child) {
  return add_child_at(self, child, num_children(self));
}

std::int32_t get_child_index(Container& self, DisplayObject* child) {
  return static_cast<std::int32_t>(ChildList::position_of(checked_child(self, child)));
}

void set_child_index(Container& self, DisplayObject* child, std::int32_t index) {
  DisplayObject& moved = checked_child(self, child);
  link_child(self, moved, checked_index(index, self.children.size()));
}

DisplayObject* get_child_at(Container& self, std::int32_t index) {
  return &self.children.at(checked_index(index, self.children.size()));
}

DisplayObject* get_child_by_name(Container& self, vm::String* name) {
  return self.children.find(non_null(name, "name"));
}

DisplayObject* remove_child(Container& self, DisplayObject* child) {
  remove_from_parent(checked_child(self, child));
  return child;
}

DisplayObject* remove_child_at(Container& self, std::int32_t index) {
  return remove_child(self, get_child_at(self, index));
}

// With the default end, the start may lie anywhere.
void remove_children(Container& self, std::int32_t first, std::int32_t last) {
  const std::uint32_t end = last == kLastChild ? self.children.size() : checked_index(last, self.children.size()) + 1;
  const std::uint32_t begin = last == kLastChild ? std::min<std::uint32_t>(first, end) : checked_index(first, end);
  vm::Buffer<DisplayObject*> leaving;  // A copy, as the listeners may change the children.
  for (std::uint32_t i = begin; i < end; ++i) leaving.push_back(&self.children.at(i));
  for (DisplayObject* child : leaving) {
    if (child->parent == &self) remove_from_parent(*child);
  }
}

void swap_children_at(Container& self, std::int32_t first, std::int32_t second) {
  DisplayObject& one = *get_child_at(self, first);
  DisplayObject& other = *get_child_at(self, second);
  link_child(self, one, second);
  link_child(self, other, first);
}

void swap_children(Container& self, DisplayObject* first, DisplayObject* second) {
  const std::int32_t index = get_child_index(self, first);
  swap_children_at(self, index, get_child_index(self, second));
}

vm::Array* get_objects_under_point(Container& self, Point* point) {
  vm::Buffer<Value> found = objects_at(self, Spot::of(non_null(point, "point")), Hidden::Skipped);
  if (!found.empty() && found[0].is(&self)) found.erase(0, 1);
  return vm::Array::create(found.span());
}

// All code is in one sandbox.
bool are_inaccessible_objects_under_point(Container& /*self*/, Point* point) {
  non_null(point, "point");
  return false;
}

void stop_all_movie_clips(Container& self) {
  vm::Buffer<DisplayObject*> waiting;
  waiting.push_back(&self);
  while (!waiting.empty()) {
    DisplayObject& object = *waiting.pop_back();
    if (auto* clip = as_instance<MovieClip>(&object)) set_playing(playhead_of(*clip), false);
    waiting.append(children_of(object));
  }
}

vm::Object* text_snapshot(Container& /*self*/) {
  return vm::instantiate(*vm::builtin_class(kTextSnapshot).instances->shape);
}

}  // namespace

void declare_container(Declaration& container) {
  constexpr auto kInput = &InteractiveObject::input;
  container.extends(InteractiveObject::kClass);
  container.instances<Container>();
  container.native_class().construct = refuse_instantiation;
  container.constructor<&initialize_display_object>();
  add_stored<kInput, &Input::mouse_children>(container, "mouseChildren");
  add_property<&PartAccessors<kInput, &Input::tab_children>::get, &set_tab_children>(container, "tabChildren");
  container.getter<&num_children>("numChildren");
  container.getter<&text_snapshot>("textSnapshot").returns(kTextSnapshot);
  container.method<&add_child>("addChild");
  container.method<&add_child_at>("addChildAt");
  container.method<&are_inaccessible_objects_under_point>("areInaccessibleObjectsUnderPoint");
  container.method<&contains>("contains");
  container.method<&get_child_at>("getChildAt");
  container.method<&get_child_by_name>("getChildByName");
  container.method<&get_child_index>("getChildIndex");
  container.method<&get_objects_under_point>("getObjectsUnderPoint");
  container.method<&remove_child>("removeChild");
  container.method<&remove_child_at>("removeChildAt");
  container.method<&remove_children>("removeChildren", {0, kLastChild});
  container.method<&set_child_index>("setChildIndex");
  container.method<&stop_all_movie_clips>("stopAllMovieClips");
  container.method<&swap_children>("swapChildren");
  container.method<&swap_children_at>("swapChildrenAt");
}

}  // namespace avm2::builtins
