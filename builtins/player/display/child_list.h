// The children of a container, from back to front.
//
// Programs keep many thousands, and add, remove and ask for them at any position. So they form a treap: a binary tree
// in their order, which random priorities keep shallow, and in which each node counts those below it. Each of those
// operations then takes time logarithmic in the number of children.
#pragma once

#include <cstdint>
#include <span>

#include "builtins/key_map.h"

namespace avm2::builtins {

struct DisplayObject;

// A child's place in its parent's treap.
struct SiblingLinks {
  DisplayObject* up = nullptr;
  DisplayObject* before = nullptr;
  DisplayObject* after = nullptr;
  std::uint32_t count = 0;  // Of this node and those below it.
};

// Zeroed memory is an empty list.
class ChildList {
 public:
  [[nodiscard]] std::uint32_t size() const;
  [[nodiscard]] DisplayObject& at(std::uint32_t position) const;
  // In whichever list holds it; 0 if none does.
  static std::uint32_t position_of(const DisplayObject& child);
  // A later change to the list leaves the span as it was.
  std::span<DisplayObject* const> span();
  // The first with the name, or null.
  DisplayObject* find(vm::String& name);

  void insert(std::uint32_t position, DisplayObject& child);
  void erase(DisplayObject& child);
  void rename(DisplayObject& child, vm::String& name);

 private:
  void set_top(DisplayObject* top);
  void add_name(DisplayObject& child);
  void remove_name(DisplayObject& child);

  DisplayObject* top_ = nullptr;
  DisplayObject** flat_ = nullptr;  // All of them, if they have been asked for since the last change.
  KeyMap* by_name_ = nullptr;       // Made at a search among many. It has null for a name that several have had.
};

}  // namespace avm2::builtins
