#include "builtins/player/display/child_list.h"

#include <utility>

#include "builtins/player/display/display.h"

namespace avm2::builtins {
namespace {

using Node = DisplayObject;

// Among fewer than this, a search for a name is quicker than a table.
constexpr std::uint32_t kManyChildren = 32;

std::uint32_t count_of(const Node* node) { return node != nullptr ? node->siblings.count : 0; }

// Addresses come in even steps, which one multiplication would not hide.
std::uint64_t priority_of(const Node* node) {
  auto bits = reinterpret_cast<std::uint64_t>(node);
  for (int round = 0; round < 2; ++round) bits = (bits ^ bits >> 29) * 0xbf58476d1ce4e5b9;
  return bits;
}

Node* link(Node* before, Node* node, Node* after) {
  node->siblings = {nullptr, before, after, count_of(before) + 1 + count_of(after)};
  if (before != nullptr) before->siblings.up = node;
  if (after != nullptr) after->siblings.up = node;
  return node;
}

Node* join(Node* first, Node* second) {
  if (first == nullptr || second == nullptr) return first != nullptr ? first : second;
  if (priority_of(first) > priority_of(second)) {
    return link(first->siblings.before, first, join(first->siblings.after, second));
  }
  return link(join(first, second->siblings.before), second, second->siblings.after);
}

// The first `count` nodes, and the rest.
std::pair<Node*, Node*> split(Node* top, std::uint32_t count) {
  if (top == nullptr) return {};
  const SiblingLinks links = top->siblings;
  if (count <= count_of(links.before)) {
    const auto [first, rest] = split(links.before, count);
    return {first, link(rest, top, links.after)};
  }
  const auto [first, rest] = split(links.after, count - count_of(links.before) - 1);
  return {link(links.before, top, first), rest};
}

// Returns the end of what it has written.
Node** flatten(Node* node, Node** out) {
  for (; node != nullptr; node = node->siblings.after) {
    out = flatten(node->siblings.before, out);
    *out++ = node;
  }
  return out;
}

Node* first_named(Node* top, vm::String& name) {
  if (top == nullptr) return nullptr;
  if (Node* earlier = first_named(top->siblings.before, name)) return earlier;
  return name_of(*top)->equals(name) ? top : first_named(top->siblings.after, name);
}

}  // namespace

std::uint32_t ChildList::size() const { return count_of(top_); }

DisplayObject& ChildList::at(std::uint32_t position) const {
  Node* node = top_;
  while (position != count_of(node->siblings.before)) {
    const std::uint32_t before = count_of(node->siblings.before);
    node = position < before ? node->siblings.before : node->siblings.after;
    if (position > before) position -= before + 1;
  }
  return *node;
}

std::uint32_t ChildList::position_of(const DisplayObject& child) {
  std::uint32_t position = count_of(child.siblings.before);
  for (const Node* node = &child; node->siblings.up != nullptr; node = node->siblings.up) {
    const SiblingLinks& above = node->siblings.up->siblings;
    if (above.after == node) position += count_of(above.before) + 1;
  }
  return position;
}

std::span<DisplayObject* const> ChildList::span() {
  if (flat_ == nullptr && top_ != nullptr) {
    flat_ = vm::create_array<Node*>(size());
    flatten(top_, flat_);
  }
  return {flat_, size()};
}

DisplayObject* ChildList::find(vm::String& name) {
  if (by_name_ == nullptr && size() >= kManyChildren) {
    by_name_ = vm::create<KeyMap>();
    for (Node* child : span()) add_name(*child);
  }
  if (by_name_ != nullptr) {
    const Value* only = by_name_->find(vm::Key::of(name));
    if (only == nullptr) return nullptr;
    if (!only->is_null()) return only->as<Node>();
  }
  return first_named(top_, name);
}

void ChildList::insert(std::uint32_t position, DisplayObject& child) {
  add_name(child);
  const auto [first, rest] = split(top_, position);
  set_top(join(join(first, link(nullptr, &child, nullptr)), rest));
}

void ChildList::erase(DisplayObject& child) {
  remove_name(child);
  const auto [first, rest] = split(top_, position_of(child));
  set_top(join(first, split(rest, 1).second));
  child.siblings = {};
}

void ChildList::rename(DisplayObject& child, vm::String& name) {
  remove_name(child);
  child.name = &name;
  add_name(child);
}

void ChildList::set_top(DisplayObject* top) {
  top_ = top;
  flat_ = nullptr;
  if (top == nullptr) by_name_ = nullptr;
}

void ChildList::add_name(DisplayObject& child) {
  if (by_name_ == nullptr) return;
  const vm::Key name = vm::Key::of(*name_of(child));
  if (Value* holder = by_name_->find(name)) {
    *holder = Value::null();
  } else {
    by_name_->add(name, &child);
  }
}

void ChildList::remove_name(DisplayObject& child) {
  if (by_name_ == nullptr) return;
  const vm::Key name = vm::Key::of(*name_of(child));
  if (!by_name_->find(name)->is_null()) by_name_->remove(name);
}

}  // namespace avm2::builtins
