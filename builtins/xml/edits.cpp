// Changes to the children and attributes of a node.
#include "builtins/xml/edits.h"

#include <algorithm>
#include <optional>

#include "builtins/xml/descent.h"
#include "builtins/xml/index.h"
#include "builtins/xml/notifications.h"
#include "builtins/xml/printer.h"
#include "builtins/xml/scopes.h"
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/runtime.h"
#include "vm/text/xml_text.h"

namespace avm2::builtins::xml {
namespace {

// The nodes that stand for the content as children: a new text for a String or a lone attribute.
vm::Object& to_children(Value content) {
  if (auto* text = vm::cast<String>(content)) return Xml::leaf(NodeKind::Text, *text);
  const auto* node = vm::cast<Xml>(content);
  return node != nullptr && node->is_attribute() ? Xml::leaf(NodeKind::Text, *node->value) : *as_nodes(content);
}

void notify_if_new_text(vm::Object& children, Value content, Value former_text) {
  if (content.is(&children)) return;
  auto& text = static_cast<Xml&>(children);
  notify(text, "textSet", text.value, former_text);
}

// The only child or attribute that matches, null if there is none, and nothing if there are several.
std::optional<Xml*> only_match(const Xml& element, const Selector& selector) {
  Xml* only = nullptr;
  for (Xml* node : candidates(element, selector)) {
    if (selector.matches(*node) && std::exchange(only, node) != nullptr) return std::nullopt;
  }
  return only;
}

// Takes the nodes for which `is_doomed` holds out of the element's `nodes`, in one pass, and returns them.
template <class Predicate>
vm::Buffer<Xml*> extract(Xml& element, vm::Buffer<Xml*>& nodes, Predicate is_doomed) {
  vm::Buffer<Xml*> removed;
  std::uint32_t kept = 0;
  for (Xml* node : nodes) {
    if (is_doomed(*node)) {
      removed.push_back(node);
    } else {
      nodes[kept++] = node;
    }
  }
  nodes.resize(kept);
  if (!removed.empty()) element.content->index = nullptr;
  for (Xml* node : removed) node->parent = nullptr;
  return removed;
}

// Removes all the children that match but the first, and returns where that is once the listeners have run.
std::optional<std::uint32_t> keep_first_match(Xml& element, const Selector& selector) {
  if (const auto only = only_match(element, selector)) {
    return *only != nullptr ? element.position_of(**only) : std::nullopt;
  }
  Xml* first = nullptr;
  vm::Buffer<Xml*> removed = extract(element, element.content->children, [&](Xml& child) {
    if (!selector.matches_child(child)) return false;
    if (first == nullptr) first = &child;
    return first != &child;
  });
  while (!removed.empty()) notify_of_removal(element, *removed.pop_back());
  return first != nullptr ? element.position_of(*first) : std::nullopt;
}

void remove_attributes(Xml& element, const Selector& selector) {
  const auto matches = [&](const Xml& attribute) { return selector.matches_name(attribute); };
  for (const Xml* attribute : extract(element, element.content->attributes, matches)) {
    notify(element, "attributeRemoved", attribute->local, attribute->value);
  }
}

String& to_attribute_text(Value content) {
  if (auto* text = vm::cast<String>(content)) return *text;
  vm::StringBuilder joined;
  const char* separator = "";
  for (Xml* item : Items(*as_nodes(content))) {
    joined.append(std::exchange(separator, " "));
    joined.append(to_text(*item));
  }
  return *joined.finish();
}

// Removes other attributes that match, and returns the first or null.
Xml* keep_first_attribute(Xml& element, const Selector& selector) {
  if (const auto only = only_match(element, selector)) return *only;
  Xml* first = nullptr;
  // Flash does not step back after a removal, so where several attributes match, every other one stays.
  for (std::uint32_t i = 0; i < element.attributes().size(); ++i) {
    Xml& attribute = *element.attributes()[i];
    if (!selector.matches_name(attribute)) continue;
    if (first == nullptr) {
      first = &attribute;
    } else {
      remove_attributes(element, Selector::of_node(attribute));
    }
  }
  return first;
}

void assign_attribute(Xml& element, const Selector& selector, String& text) {
  if (Xml* first = keep_first_attribute(element, selector)) {
    notify(element, "attributeChanged", selector.local(), std::exchange(first->value, &text));
  } else if (selector.local() != nullptr) {
    Namespace* ns = selector.is_qualified() ? selector.first_namespace() : nullptr;
    element.content->attributes.push_back(&Xml::attribute(&element, ns, *selector.local(), text));
    notify(element, "attributeAdded", selector.local(), &text);
  }
}

Xml& append_element(Xml& parent, const Selector& selector) {
  Namespace* ns = selector.is_qualified() ? selector.first_namespace() : vm::runtime().default_xml_namespace();
  Xml& element = Xml::element(ns, *selector.local());
  parent.append(element);
  if (ns != nullptr) add_declaration(element, *ns);
  return element;
}

// As in Flash, the former children keep their parent.
void set_text(Xml& element, String& text) {
  const vm::Buffer<Xml*> former = std::exchange(element.content->children, {});
  element.content->index = nullptr;
  for (Xml* child : former) notify_of_removal(element, *child);
  if (text.length() == 0) return;
  Xml& node = Xml::leaf(NodeKind::Text, text);
  element.append(node);
  notify(node, "textSet", &text, former.empty() ? Value::undefined() : former[0]);
}

void assign_child(Xml& element, const Selector& selector, Value content) {
  if (selector.local() != nullptr && !is_xml_name(*selector.local())) return;
  const std::optional<std::uint32_t> match = keep_first_match(element, selector);
  auto* text = vm::cast<String>(content);
  if (text != nullptr && selector.local() != nullptr) {
    set_text(match ? *element.children()[*match] : append_element(element, selector), *text);
    return;
  }
  const std::uint32_t position = match.value_or(element.children().size());
  Xml* former = replace_content(element, position, content);
  if (position < element.children().size()) {
    notify_of_children(element, former != nullptr ? "nodeChanged" : "nodeAdded", element.children()[position], former);
  }
}

// Joins the run of texts that starts at `position`. Returns whether a text is left there.
bool join_texts(Xml& element, std::uint32_t position) {
  const auto rest = element.children().subspan(position);
  Xml& first = *rest.front();
  String* const former_text = first.value;
  vm::Buffer<Xml*> removed;
  for (std::size_t i = 1; i < rest.size() && rest[i]->is_text(); ++i) {
    first.value = String::concat(*first.value, *rest[i]->value);
    removed.push_back(rest[i]);
  }
  const bool stays = !vm::is_all_xml_space(*first.value);
  if (!stays) removed.push_back(&first);
  if (removed.empty()) return true;

  element.remove(position + (stays ? 1 : 0), removed.size());
  for (Xml* text : removed) notify_of_children(element, "nodeRemoved", text);
  if (first.value != former_text) notify(first, "textSet", first.value, former_text);
  return stays;
}

}  // namespace

Value to_content(Value value) {
  vm::Object* nodes = as_nodes(value);
  if (nodes == nullptr) return vm::to_string(value);
  const Xml* only = Items(*nodes).only();
  return only != nullptr && (only->kind == NodeKind::Text || only->is_attribute()) ? only->value : value;
}

void assign(Xml& node, const Selector& selector, Value value) {
  if (selector.index()) vm::throw_error(vm::kTypeError, vm::ErrorCode::XmlIndexedAssignment);
  if (!node.is_element()) return;
  const Value content = to_content(value);
  if (selector.is_attribute()) {
    assign_attribute(node, selector, to_attribute_text(content));
  } else {
    vm::Object* nodes = as_nodes(content);
    assign_child(node, selector, nodes != nullptr ? &deep_copy_nodes(*nodes) : content);
  }
}

void remove_matches(Xml& node, const Selector& selector) {
  if (!node.is_element() || selector.index()) return;
  if (selector.is_attribute()) {
    remove_attributes(node, selector);
    return;
  }
  const auto matches = [&](const Xml& child) { return selector.matches_child(child); };
  for (Xml* child : extract(node, node.content->children, matches)) notify_of_removal(node, *child);
}

void insert_content(Xml& element, std::uint32_t position, Value content) {
  vm::Object& children = to_children(content);
  element.insert(position, Items(children).span());
  notify_if_new_text(children, content, Value::null());
}

Xml* replace_content(Xml& element, std::uint32_t position, Value content) {
  vm::Object& children = to_children(content);
  Xml* former = element.replace(position, Items(children).span());
  const bool had_text = former != nullptr && former->value != nullptr && former->value->length() > 0;
  notify_if_new_text(children, content, had_text ? former->value : nullptr);
  return former;
}

void replace_matches(Xml& node, const Selector& selector, Value content) {
  if (!node.is_element()) return;
  if (const auto position = keep_first_match(node, selector)) {
    notify_of_children(node, "nodeChanged", content, replace_content(node, *position, content));
  }
}

void normalize(Xml& node) {
  Descent descent(node);
  do {
    while (Xml* child = descent.next_child()) {
      if (child->is_element()) {
        descent.enter(*child);
      } else if (child->is_text() && !join_texts(descent.element(), descent.position() - 1)) {
        --descent.position();
      }
    }
  } while (descent.leave());
}

}  // namespace avm2::builtins::xml
