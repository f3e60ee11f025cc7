// Selections from trees, and comparing them.
#include "builtins/xml/queries.h"

#include <algorithm>

#include "builtins/xml/descent.h"
#include "builtins/xml/index.h"
#include "builtins/xml/printer.h"
#include "vm/conversions.h"
#include "vm/operators.h"

namespace avm2::builtins::xml {
namespace {

using Found = NodeSequence;

// Calls `collect(item, found)` for each item. The last one to yield anything becomes the result's source.
template <class Collect>
XmlList& gather(vm::Object& nodes, const Selector& selector, Collect collect) {
  XmlList& result = XmlList::create(&nodes, selector);
  result.follows_last_item = vm::cast<Xml>(&nodes) != nullptr;
  for (Xml* item : Items(nodes)) {
    const std::uint32_t before = result.items.size();
    collect(*item, result.items);
    if (result.items.size() > before) result.source = item;
  }
  return result;
}

void collect_matches(std::span<Xml* const> nodes, const Selector& selector, Found& found) {
  for (Xml* node : nodes) {
    if (selector.matches(*node)) found.push_back(node);
  }
}

void collect_own(const Xml& node, const Selector& selector, Found& found) {
  Namesakes* namesakes = find_namesakes(node, selector);
  if (namesakes == nullptr) {
    collect_matches(selector.is_attribute() ? node.attributes() : node.children(), selector, found);
  } else if (!found.empty() || namesakes->has_several_uris) {
    collect_matches(namesakes->nodes.span(), selector, found);
  } else if (!namesakes->nodes.empty() && selector.matches(*namesakes->nodes[0])) {
    found = namesakes->nodes.share();
  }
}

void collect_descendants(const Xml& node, const Selector& selector, Found& found) {
  if (selector.is_attribute()) collect_matches(node.attributes(), selector, found);
  Descent descent(node);
  do {
    while (Xml* child = descent.next_child()) {
      if (selector.is_attribute()) {
        collect_matches(child->attributes(), selector, found);
      } else if (selector.matches_child(*child)) {
        found.push_back(child);
      }
      if (!child->children().empty()) descent.enter(*child);
    }
  } while (descent.leave());
}

bool has_own_match(const Xml& node, const Selector& selector) {
  const auto nodes = candidates(node, selector);
  return std::any_of(nodes.begin(), nodes.end(), [&](const Xml* candidate) { return selector.matches(*candidate); });
}

bool compares_as_text(const Xml& one, const Xml& other) {
  return (one.is_text() || one.is_attribute()) && other.has_simple_content();
}

bool are_equal_nodes(Xml& left, Xml& right) {
  const bool as_text = compares_as_text(left, right) || compares_as_text(right, left);
  return as_text ? to_text(left).equals(to_text(right)) : is_deeply_equal(left, right);
}

bool is_equal_node(Xml& node, Value other) {
  if (auto* other_node = vm::cast<Xml>(other)) return are_equal_nodes(node, *other_node);
  if (vm::cast<vm::Object>(other) != nullptr) return false;
  if (node.has_simple_content()) return to_text(node).equals(*vm::to_string(other));
  return !other.is_nullish() && vm::cast<Namespace>(other) == nullptr && vm::equals(&to_text(node), other);
}

bool is_equal_list(const XmlList& list, Value other) {
  if (const auto* other_list = vm::cast<XmlList>(other)) {
    return std::equal(list.items.begin(), list.items.end(), other_list->items.begin(), other_list->items.end(),
                      [](Xml* left, Xml* right) { return are_equal_nodes(*left, *right); });
  }
  if (list.items.empty()) return other.is_undefined();
  return list.items.size() == 1 && is_equal_node(*list.items[0], other);
}

}  // namespace

XmlList& select(vm::Object& nodes, const Selector& selector) {
  return gather(nodes, selector, [&](const Xml& item, Found& found) { collect_own(item, selector, found); });
}

bool has_match(vm::Object& nodes, const Selector& selector) {
  const Items items(nodes);
  if (const auto index = selector.index()) return *index < items.size();
  return std::any_of(items.begin(), items.end(), [&](const Xml* item) { return has_own_match(*item, selector); });
}

XmlList& select_descendants(vm::Object& nodes, const Selector& selector) {
  XmlList& result = XmlList::create();
  result.follows_last_item = true;
  for (const Xml* item : Items(nodes)) collect_descendants(*item, selector, result.items);
  return result;
}

XmlList& select_kind(vm::Object& nodes, NodeKind kind, const Selector& selector) {
  return gather(nodes, {}, [&](const Xml& item, Found& found) {
    if (selector.is_attribute()) return;
    for (Xml* child : item.children()) {
      const bool is_of_kind = kind == NodeKind::Text ? child->is_text() : child->kind == kind;
      if (is_of_kind && selector.matches_name(*child)) found.push_back(child);
    }
  });
}

XmlList& select_position(vm::Object& nodes, std::uint32_t position) {
  XmlList& result = gather(nodes, {}, [&](const Xml& item, Found& found) {
    if (position < item.children().size()) found.push_back(item.children()[position]);
  });
  if (vm::cast<Xml>(result.source) != nullptr) result.source = nullptr;
  return result;
}

bool is_equal(vm::Object& nodes, Value other) {
  if (const auto* list = vm::cast<XmlList>(&nodes)) return is_equal_list(*list, other);
  if (const auto* list = vm::cast<XmlList>(other)) return is_equal_list(*list, &nodes);
  return is_equal_node(static_cast<Xml&>(nodes), other);
}

}  // namespace avm2::builtins::xml
