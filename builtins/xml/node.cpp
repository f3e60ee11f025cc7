// XML nodes, and the primitive changes to a tree.
#include "builtins/xml/node.h"

#include <algorithm>

#include "builtins/nesting.h"
#include "builtins/xml/settings.h"
#include "vm/errors.h"

namespace avm2::builtins::xml {
namespace {

Xml& new_node(NodeKind kind) {
  Xml& node = *vm::make<Xml>();
  node.kind = kind;
  if (node.is_element()) node.content = vm::create<Xml::Content>();
  return node;
}

void adopt(Xml& parent, std::span<Xml* const> nodes) {
  for (Xml* node : nodes) node->parent = &parent;
  parent.has_had_children = true;
}

bool is_same_text(const String* left, const String* right) {
  return left == right || (left != nullptr && right != nullptr && left->equals(*right));
}

bool is_alike(const Xml& left, const Xml& right) {
  return left.kind == right.kind && is_same_text(left.local, right.local) && is_same_text(left.value, right.value) &&
         (left.ns == right.ns || left.uri().equals(right.uri()));
}

bool has_attribute_like(const Xml& element, const Xml& attribute) {
  const auto attributes = element.attributes();
  return std::any_of(attributes.begin(), attributes.end(), [&](const Xml* own) { return is_alike(*own, attribute); });
}

}  // namespace

Xml& Xml::element(Namespace* ns, String& local) {
  Xml& node = new_node(NodeKind::Element);
  node.local = &local;
  node.set_namespace(ns);
  return node;
}

Xml& Xml::leaf(NodeKind kind, String& value) {
  Xml& node = new_node(kind);
  node.value = &value;
  return node;
}

Xml& Xml::attribute(Xml* parent, Namespace* ns, String& local, String& value) {
  Xml& node = leaf(NodeKind::Attribute, value);
  node.parent = parent;
  node.local = &local;
  node.set_namespace(ns);
  return node;
}

bool Xml::has_complex_content() const {
  const auto nodes = children();
  return std::any_of(nodes.begin(), nodes.end(), [](const Xml* child) { return child->is_element(); });
}

// From both ends, since that is where programs mostly add and remove.
std::optional<std::uint32_t> Xml::position_of(const Xml& child) const {
  const auto nodes = children();
  for (std::uint32_t front = 0, back = nodes.size(); front < back; ++front) {
    if (nodes[front] == &child) return front;
    if (nodes[--back] == &child) return back;
  }
  return std::nullopt;
}

std::optional<std::uint32_t> Xml::position_in_parent() const {
  return parent != nullptr && !is_attribute() ? parent->position_of(*this) : std::nullopt;
}

void Xml::check_adoptable(std::span<Xml* const> nodes) const {
  for (const Xml* node : nodes) {
    const Xml* ancestor = this;
    while (node->has_had_children && ancestor != nullptr && ancestor != node) ancestor = ancestor->parent;
    if (ancestor == node) vm::throw_error(vm::kTypeError, vm::ErrorCode::XmlCycle);
  }
}

void Xml::insert(std::uint32_t position, std::span<Xml* const> nodes) {
  check_adoptable(nodes);
  content->children.insert(std::min(position, content->children.size()), nodes);
  adopt(*this, nodes);
}

void Xml::append(Xml& child) {
  Xml* const node = &child;
  insert(content->children.size(), {&node, 1});
}

Xml* Xml::replace(std::uint32_t position, std::span<Xml* const> nodes) {
  if (position >= content->children.size()) {
    insert(position, nodes);
    return nullptr;
  }
  check_adoptable(nodes);
  Xml* former = content->children[position];
  if (nodes.empty()) {
    remove(position);
  } else {
    former->parent = nullptr;
    content->children[position] = nodes.front();
    if (nodes.size() > 1) content->children.insert(position + 1, nodes.subspan(1));
    adopt(*this, nodes);
  }
  return former;
}

// NOLINTNEXTLINE(readability-make-member-function-const): the content is part of the node.
void Xml::remove(std::uint32_t position, std::uint32_t count) {
  for (Xml* child : children().subspan(position, count)) child->parent = nullptr;
  content->children.erase(position, count);
}

Xml& deep_copy(const Xml& node) {
  Xml& copy = new_node(node.kind);
  copy.local = node.local;
  copy.ns = node.ns;
  copy.value = node.value;
  if (!node.is_element()) return copy;

  const NestingLevel level;
  copy.content->declarations.append(node.declarations());
  copy.content->attributes.reserve(node.attributes().size());
  for (const Xml* attribute : node.attributes()) copy.content->attributes.push_back(&deep_copy(*attribute));
  copy.content->children.reserve(node.children().size());
  for (const Xml* child : node.children()) {
    if (!child->is_remark() || !settings().ignores(child->kind)) copy.content->children.push_back(&deep_copy(*child));
  }
  adopt(copy, copy.attributes());
  adopt(copy, copy.children());
  return copy;
}

bool is_deeply_equal(const Xml& left, const Xml& right) {
  if (&left == &right) return true;
  if (!is_alike(left, right) || left.attributes().size() != right.attributes().size()) return false;
  for (const Xml* attribute : left.attributes()) {
    if (!has_attribute_like(right, *attribute)) return false;
  }
  if (!left.is_element()) return true;
  const NestingLevel level;
  const auto ours = left.children();
  const auto theirs = right.children();
  return std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(),
                    [](const Xml* our, const Xml* their) { return is_deeply_equal(*our, *their); });
}

}  // namespace avm2::builtins::xml
