// Changes to a list, and to the trees that its items are in.
#include "builtins/xml/list_edits.h"

#include "builtins/xml/edits.h"
#include "builtins/xml/notifications.h"
#include "builtins/xml/parser.h"
#include "builtins/xml/queries.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

[[noreturn]] void throw_several_items() { vm::throw_error(vm::kTypeError, vm::ErrorCode::XmlListAssignment); }

// An empty list stands for elements that do not exist yet, as `a.b` does in `a.b.c = 1`. This makes them, and returns
// what the list should have held; null if that cannot be done.
vm::Object* materialize(vm::Object& nodes) {
  if (Items(nodes).size() > 0) return &nodes;
  vm::runtime().check_native_stack();
  const auto& list = static_cast<XmlList&>(nodes);
  const Selector selector = list.selector;
  if (list.source == nullptr || selector.is_attribute() || selector.local() == nullptr) return nullptr;
  vm::Object* source = materialize(*list.source);
  if (source == nullptr) return nullptr;
  if (!has_match(*source, selector)) {
    if (Items(*source).size() > 1) throw_several_items();
    if (Xml* parent = Items(*source).only()) assign(*parent, selector, String::empty());
  }
  return &select(*source, selector);
}

// The name is that of the list, or that by which the value was selected: so `a.b[n] = c.@id` adds an <id>. Of several
// open namespaces Flash takes the first, whatever it is.
Xml& new_blank_child(const Selector& selector, Value value) {
  const auto* node = vm::cast<Xml>(value);
  if (selector.local() == nullptr || node != nullptr) return Xml::leaf(NodeKind::Text, *String::empty());
  const auto* list = vm::cast<XmlList>(value);
  const Selector& name = list != nullptr && list->selector.local() != nullptr ? list->selector : selector;
  return Xml::element(name.first_namespace(), *name.local());
}

bool append_blank_attribute(XmlList& list, Xml* parent) {
  const Selector selector = list.selector;
  if (selector.local() == nullptr || (parent != nullptr && has_match(*parent, selector))) return false;
  if (parent != nullptr) notify(*parent, "attributeAdded", selector.local());
  list.items.push_back(&Xml::attribute(parent, selector.first_namespace(), *selector.local(), *String::empty()));
  return true;
}

// Adds an item for the value to replace, to the list and, after the list's last item, to the parent.
bool append_blank_item(XmlList& list, vm::Object* source, Value value, Value content) {
  Xml* parent = source != nullptr ? Items(*source).only() : nullptr;
  if (source != nullptr && (parent == nullptr || !parent->is_element())) return false;
  list.follows_last_item = true;
  if (list.selector.is_attribute()) return append_blank_attribute(list, parent);

  // A node that would take a blank's place in the parent goes there at once, which leaves the list's storage shared.
  Xml* node = parent != nullptr ? vm::cast<Xml>(content) : nullptr;
  Xml* const blank = node != nullptr ? node : &new_blank_child(list.selector, value);
  if (parent != nullptr) {
    if (vm::Object* nodes = as_nodes(value)) parent->check_adoptable(Items(*nodes).span());
    const auto previous = list.items.empty() ? std::nullopt : parent->position_of(*list.items.back());
    parent->insert(previous ? *previous + 1 : parent->children().size(), {&blank, 1});
  }
  list.items.push_back(blank);
  return true;
}

// A listener may have shortened the list.
void set_item(XmlList& list, std::uint32_t index, Xml& item) {
  if (index < list.items.size()) list.items.set(index, &item);
}

void replace_attribute(XmlList& list, std::uint32_t index, Value content) {
  Xml& item = *list.items[index];
  // An attribute without a parent gets one for the moment, so that its value is worked out in the same way.
  Xml& parent = item.parent != nullptr ? *item.parent : Xml::element(nullptr, *item.local);
  const Selector selector = Selector::of_node(item);
  assign(parent, selector, content);
  Xml* stored = Items(select(parent, selector)).at(0);
  if (stored == nullptr) return;
  if (item.parent == nullptr) stored->parent = nullptr;
  set_item(list, index, *stored);
}

void replace_with_list(XmlList& list, std::uint32_t index, const XmlList& content) {
  vm::Buffer<Xml*> nodes;  // A copy, since the two lists may be one.
  nodes.append(content.items.span());
  Xml& item = *list.items[index];
  Xml* parent = item.parent;
  if (const auto position = item.position_in_parent()) parent->replace(*position, nodes.span());
  list.items.erase(index);
  list.items.insert(index, nodes.span());

  for (std::uint32_t i = 0; i < nodes.size() && parent != nullptr; ++i) {
    if (nodes[i]->parent != parent || (i == 0 && nodes[i] == &item)) continue;
    notify_of_children(*parent, i == 0 ? "nodeChanged" : "nodeAdded", nodes[i], i == 0 ? &item : nullptr);
  }
}

void replace_with_node(XmlList& list, std::uint32_t index, Value content) {
  const Xml& item = *list.items[index];
  const auto position = item.position_in_parent();
  if (!position) {
    list.items.set(index, &to_xml(content));
    return;
  }
  Xml& parent = *item.parent;
  replace_content(parent, *position, content);
  if (*position >= parent.children().size()) return;
  Xml& stored = *parent.children()[*position];
  notify_of_children(parent, "nodeAdded", &stored);
  set_item(list, index, stored);
}

}  // namespace

void assign(XmlList& list, const Selector& selector, Value value) {
  if (const auto index = selector.index()) {
    assign_item(list, *index, value);
    return;
  }
  if (list.items.size() > 1) throw_several_items();
  if (list.items.empty()) {
    vm::Object* made = materialize(list);
    if (made == nullptr || Items(*made).size() != 1) return;
    list.append(*made);
  }
  assign(*list.items[0], selector, value);
}

void assign_item(XmlList& list, std::uint32_t index, Value value) {
  const Value content = to_content(value);
  list.settle_source();
  vm::Object* source = list.source;
  if (source != nullptr && (source = materialize(*source)) == nullptr) return;
  if (index >= list.items.size()) {
    if (!append_blank_item(list, source, value, content)) return;
    index = list.items.size() - 1;
  }

  Xml& item = *list.items[index];
  if (item.is_attribute()) {
    replace_attribute(list, index, content);
  } else if (const auto* nodes = vm::cast<XmlList>(content)) {
    replace_with_list(list, index, *nodes);
  } else if (vm::cast<Xml>(content) != nullptr || !item.is_element()) {
    replace_with_node(list, index, content);
  } else {
    assign(item, Selector(), content);
  }
}

void remove_matches(XmlList& list, const Selector& selector) {
  if (const auto index = selector.index()) {
    remove_item(list, *index);
    return;
  }
  // NOLINTNEXTLINE(modernize-loop-convert): a listener may change the list.
  for (std::uint32_t i = 0; i < list.items.size(); ++i) remove_matches(*list.items[i], selector);
}

void remove_item(XmlList& list, std::uint32_t index) {
  if (index >= list.items.size()) return;
  Xml& item = *list.items[index];
  Xml* parent = item.parent;
  if (parent != nullptr && item.is_attribute()) {
    remove_matches(*parent, Selector::of_node(item));
  } else if (const auto position = item.position_in_parent()) {
    parent->remove(*position);
    notify_of_removal(*parent, item);
  }
  if (index < list.items.size()) list.items.erase(index);
}

void normalize(XmlList& list) {
  std::uint32_t index = 0;
  while (index < list.items.size()) {
    Xml& item = *list.items[index];
    if (item.is_element()) normalize(item);
    while (item.is_text() && index + 1 < list.items.size() && list.items[index + 1]->is_text()) {
      item.value = String::concat(*item.value, *list.items[index + 1]->value);
      remove_item(list, index + 1);
    }
    if (item.is_text() && item.value->length() == 0) {
      remove_item(list, index);
    } else {
      ++index;
    }
  }
}

}  // namespace avm2::builtins::xml
