// XML nodes, and the primitive changes to a tree.
#include "builtins/xml/node.h"

#include <algorithm>

#include "builtins/xml/descent.h"
#include "builtins/xml/index.h"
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
  const auto attributes = candidates(element, Selector::of_node(attribute));
  return std::any_of(attributes.begin(), attributes.end(), [&](const Xml* own) { return is_alike(*own, attribute); });
}

// In all but what their children are.
bool is_equal_on_top(const Xml& left, const Xml& right) {
  const auto ours = left.attributes();
  const auto theirs = right.attributes();
  if (!is_alike(left, right) || ours.size() != theirs.size()) return false;
  for (std::size_t i = 0; i < ours.size(); ++i) {
    if (!is_alike(*ours[i], *theirs[i]) && !has_attribute_like(right, *ours[i])) return false;
  }
  return left.children().size() == right.children().size();
}

Xml& copy_name_and_value(const Xml& node) {
  Xml& copy = new_node(node.kind);
  copy.local = node.local;
  copy.ns = node.ns;
  copy.value = node.value;
  return copy;
}

Xml& copy_without_children(const Xml& node) {
  Xml& copy = copy_name_and_value(node);
  if (!node.is_element()) return copy;
  copy.content->declarations.append(node.declarations());
  copy.content->attributes.reserve(node.attributes().size());
  for (const Xml* attribute : node.attributes()) copy.content->attributes.push_back(&copy_name_and_value(*attribute));
  copy.content->children.reserve(node.children().size());
  adopt(copy, copy.attributes());
  return copy;
}

void note_change(const Xml& element, std::uint32_t position) {
  if (ElementIndex* index = element.content->index) index->children.note_change(position);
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

// From both ends, and around the child that was found last, since that is where programs mostly add and remove.
std::optional<std::uint32_t> Xml::position_of(const Xml& child) const {
  const auto nodes = children();
  const auto count = static_cast<std::uint32_t>(nodes.size());
  std::uint32_t unused = 0;
  std::uint32_t& latest = count >= kManyNodes ? index_of(*this).latest_position : unused;
  for (std::uint32_t step = 0; 2 * step < count; ++step) {
    for (const std::uint32_t position : {step, count - 1 - step, latest + step, latest - 1 - step}) {
      if (position < count && nodes[position] == &child) return latest = position;
    }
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
  note_change(*this, position);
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
    if (nodes.size() > 1 || nodes.front() != former) note_change(*this, position);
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
  if (count == 1 && content->index != nullptr) {
    content->index->children.note_removal(position);
  } else {
    note_change(*this, position);
  }
  content->children.erase(position, count);
}

Xml& deep_copy(const Xml& node) {
  Xml& top = copy_without_children(node);
  Xml* open = &top;
  Descent descent(node);
  do {
    while (Xml* child = descent.next_child()) {
      if (child->is_remark() && settings().ignores(child->kind)) continue;
      Xml* copy = &copy_without_children(*child);
      open->content->children.push_back(copy);
      adopt(*open, {&copy, 1});
      if (child->children().empty()) continue;
      descent.enter(*child);
      open = copy;
    }
    open = open->parent;
  } while (descent.leave());
  return top;
}

bool is_deeply_equal(const Xml& left, const Xml& right) {
  if (&left == &right) return true;
  if (!is_equal_on_top(left, right)) return false;
  Descent ours(left);
  Descent theirs(right);
  do {
    while (Xml* our = ours.next_child()) {
      Xml* their = theirs.next_child();
      if (our == their) continue;
      if (!is_equal_on_top(*our, *their)) return false;
      if (our->children().empty()) continue;
      ours.enter(*our);
      theirs.enter(*their);
    }
  } while (ours.leave() && theirs.leave());
  return true;
}

}  // namespace avm2::builtins::xml
