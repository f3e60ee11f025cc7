// The links of the display tree, and the events that tell of their changes.
#include <algorithm>

#include "builtins/player/display/display.h"
#include "builtins/player/display/input.h"
#include "vm/errors.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kStageAsChild{3783};

// Parents first. An object's children are those that it has once its own listeners have run, so, as in Flash, a child
// that one of them adds hears the event twice.
void dispatch_to_subtree(DisplayObject& top, std::string_view type) {
  struct Link {
    DisplayObject* object;
    DisplayObject* holder;
  };
  vm::Buffer<Link> waiting;
  waiting.push_back({&top, holder_of(top)});
  while (!waiting.empty()) {
    const auto [object, holder] = waiting.pop_back();
    if (holder_of(*object) != holder) continue;  // A listener has moved it.
    dispatch(*object, new_event(type));
    const auto children = children_of(*object);
    for (std::size_t i = children.size(); i > 0; --i) waiting.push_back({children[i - 1], object});
  }
}

void unlink(DisplayObject& child) {
  if (Container* parent = parent_of(child)) {
    parent->children.erase(child);
  } else if (auto* button = static_cast<SimpleButton*>(child.parent)) {
    button->up_state = nullptr;
  }
  child.parent = nullptr;
}

}  // namespace

std::span<DisplayObject* const> children_of(DisplayObject& object) {
  if (auto* container = as_instance<Container>(&object)) return container->children.span();
  const auto* button = as_instance<SimpleButton>(&object);
  if (button == nullptr || button->up_state == nullptr) return {};
  return {&button->up_state, 1};
}

bool is_within(DisplayObject& object, const DisplayObject& ancestor_or_itself) {
  DisplayObject* link = &object;
  while (link != nullptr && link != &ancestor_or_itself) link = holder_of(*link);
  return link != nullptr;
}

Stage* stage_of(DisplayObject& object) { return is_within(object, the_stage()) ? &the_stage() : nullptr; }

DisplayObject* root_of(DisplayObject& object) {
  DisplayObject* link = &object;
  while (link != nullptr && link->loader_info == nullptr) link = holder_of(*link);
  return link;
}

void check_can_hold(DisplayObject& holder, DisplayObject& child) {
  if (&child == &the_stage()) vm::throw_error(vm::kArgumentError, kStageAsChild);
  if (&child == &holder) vm::throw_error(vm::kArgumentError, vm::ErrorCode::ChildOfItself);
  if (is_within(holder, child)) vm::throw_error(vm::kArgumentError, vm::ErrorCode::ChildOfDescendant);
}

void insert_child(Container& parent, DisplayObject& child, std::uint32_t position) {
  const bool is_new = child.parent != &parent;
  if (is_new) remove_from_parent(child);
  link_child(parent, child, position);
  if (is_new) announce_added(child);
}

void remove_from_parent(DisplayObject& child) {
  const DisplayObject* holder = holder_of(child);
  if (holder == nullptr) return;
  dispatch(child, new_event("removed", true));
  if (child.parent == holder && stage_of(child) != nullptr) dispatch_to_subtree(child, "removedFromStage");
  if (child.parent != holder) return;  // A listener has moved it.
  unlink(child);
  drop_focus(child);
}

void set_up_state(SimpleButton& button, DisplayObject* state) {
  if (state == button.up_state) return;
  if (state != nullptr) check_can_hold(button, *state);
  if (button.up_state != nullptr) remove_from_parent(*button.up_state);
  if (state == nullptr) return;
  remove_from_parent(*state);

  check_can_hold(button, *state);  // The listeners may have changed the tree.
  if (button.up_state != nullptr) unlink(*button.up_state);
  unlink(*state);
  button.up_state = state;
  state->parent = &button;
  announce_added(*state);
}

void link_child(Container& parent, DisplayObject& child, std::uint32_t position) {
  check_can_hold(parent, child);  // Listeners may have changed the tree since the caller looked.
  unlink(child);
  parent.children.insert(std::min(position, parent.children.size()), child);
  child.parent = &parent;
}

void announce_added(DisplayObject& child) {
  const DisplayObject* holder = holder_of(child);
  dispatch(child, new_event("added", true));
  if (child.parent == holder && stage_of(child) != nullptr) dispatch_to_subtree(child, "addedToStage");
}

}  // namespace avm2::builtins
