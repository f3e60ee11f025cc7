// DisplayObjectContainer.
#include "builtins/checks.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/display.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

void dispatch_to_subtree(DisplayObject& object, std::string_view type) {
  vm::runtime().check_native_stack();
  dispatch(object, new_event(type));
  const Container* container = as_instance<Container>(&object);
  if (container == nullptr) return;
  vm::Buffer<DisplayObject*> children;  // A copy, as the listeners may change them.
  children.append(container->children.span());
  for (DisplayObject* child : children) dispatch_to_subtree(*child, type);
}

std::uint32_t position_of(const Container& container, const DisplayObject& child) {
  const auto& children = container.children;
  return static_cast<std::uint32_t>(std::find(children.begin(), children.end(), &child) - children.begin());
}

void unlink(DisplayObject& child) {
  auto* parent = static_cast<Container*>(std::exchange(child.parent, nullptr));
  if (parent != nullptr) parent->children.erase(position_of(*parent, child), 1);
}

void announce_removal(DisplayObject& child) {
  dispatch(child, new_event("removed", true));
  if (stage_of(child) != nullptr) dispatch_to_subtree(child, "removedFromStage");
}

std::uint32_t checked_index(std::int32_t index, std::uint32_t limit) {
  const auto position = static_cast<std::uint32_t>(index);
  if (position >= limit) vm::throw_error(vm::kRangeError, vm::ErrorCode::ParameterOutOfBounds);
  return position;
}

bool contains(Container& self, DisplayObject* object) {
  const EventDispatcher* link = &non_null(object, "child");
  while (link != nullptr && link != &self) link = link->parent;
  return link != nullptr;
}

void check_for_cycle(const Container& parent, const DisplayObject& child) {
  if (&child == &parent) vm::throw_error(vm::kArgumentError, vm::ErrorCode::ChildOfItself);
  for (const EventDispatcher* link = parent.parent; link != nullptr; link = link->parent) {
    if (link == &child) vm::throw_error(vm::kArgumentError, vm::ErrorCode::ChildOfDescendant);
  }
}

std::int32_t num_children(Container& self) { return static_cast<std::int32_t>(self.children.size()); }

DisplayObject* add_child_at(Container& self, DisplayObject* child, std::int32_t index) {
  check_for_cycle(self, non_null(child, "child"));
  insert_child(self, *child, checked_index(index, self.children.size() + 1));
  return child;
}

DisplayObject* add_child(Container& self, DisplayObject* child) {
  return add_child_at(self, child, num_children(self));
}

void check_is_child(const Container& parent, DisplayObject* child) {
  if (non_null(child, "child").parent != &parent) vm::throw_error(vm::kArgumentError, vm::ErrorCode::NotAChild);
}

std::int32_t get_child_index(Container& self, DisplayObject* child) {
  check_is_child(self, child);
  return static_cast<std::int32_t>(position_of(self, *child));
}

DisplayObject* get_child_at(Container& self, std::int32_t index) {
  return self.children[checked_index(index, self.children.size())];
}

DisplayObject* get_child_by_name(Container& self, vm::String* name) {
  non_null(name, "name");
  for (DisplayObject* child : self.children) {
    if (child->name != nullptr && child->name->equals(*name)) return child;
  }
  return nullptr;
}

DisplayObject* remove_child(Container& self, DisplayObject* child) {
  check_is_child(self, child);
  remove_from_parent(*child);
  return child;
}

DisplayObject* remove_child_at(Container& self, std::int32_t index) {
  return remove_child(self, get_child_at(self, index));
}

}  // namespace

void insert_child(Container& parent, DisplayObject& child, std::uint32_t position) {
  const bool is_new = child.parent != &parent;
  if (is_new && child.parent != nullptr) announce_removal(child);
  link_child(parent, child, position);
  if (is_new) announce_added(child);
}

void remove_from_parent(DisplayObject& child) {
  const EventDispatcher* parent = child.parent;
  if (parent == nullptr) return;
  announce_removal(child);
  if (child.parent == parent) unlink(child);
}

void link_child(Container& parent, DisplayObject& child, std::uint32_t position) {
  check_for_cycle(parent, child);  // Listeners may have changed the tree since the caller looked.
  unlink(child);
  DisplayObject* const added = &child;
  parent.children.insert(std::min(position, parent.children.size()), {&added, 1});
  child.parent = &parent;
}

void announce_added(DisplayObject& child) {
  dispatch(child, new_event("added", true));
  if (stage_of(child) != nullptr) dispatch_to_subtree(child, "addedToStage");
}

void declare_container(Declaration& container) {
  container.extends(InteractiveObject::kClass);
  container.instances<Container>();
  container.native_class().construct = refuse_instantiation;
  container.getter<&num_children>("numChildren");
  container.method<&add_child>("addChild");
  container.method<&add_child_at>("addChildAt");
  container.method<&contains>("contains");
  container.method<&get_child_at>("getChildAt");
  container.method<&get_child_by_name>("getChildByName");
  container.method<&get_child_index>("getChildIndex");
  container.method<&remove_child>("removeChild");
  container.method<&remove_child_at>("removeChildAt");
}

}  // namespace avm2::builtins
