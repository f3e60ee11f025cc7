// Lists of nodes.
#include "builtins/xml/list.h"

#include <algorithm>

#include "vm/objects/class.h"

namespace avm2::builtins::xml {

XmlList& XmlList::create(vm::Object* source, const Selector& selector) {
  XmlList& list = *vm::make<XmlList>();
  list.source = source;
  list.selector = selector;
  return list;
}

void XmlList::append(vm::Object& nodes) {
  auto* list = vm::cast<XmlList>(&nodes);
  if (list != nullptr && items.empty()) {
    items = list->items.share();
  } else {
    items.append(Items(nodes).span());
  }
  follows_last_item = list == nullptr;
  if (list != nullptr) {
    source = list->source;
    selector = list->selector;
  }
}

void XmlList::settle_source() {
  if (!follows_last_item || items.empty()) return;
  follows_last_item = false;
  const Xml& last = *items.back();
  if (last.parent == nullptr || vm::cast<Xml>(source) != nullptr) source = last.parent;
  if (last.is_element() || last.is_attribute()) selector = Selector::of_node(last);
}

XmlList& deep_copy(XmlList& list) {
  list.settle_source();
  XmlList& copy = XmlList::create(list.source, list.selector);
  for (const Xml* item : list.items) copy.items.push_back(&deep_copy(*item));
  return copy;
}

vm::Object& deep_copy_nodes(vm::Object& nodes) {
  if (const auto* node = vm::cast<Xml>(&nodes)) return deep_copy(*node);
  return deep_copy(static_cast<XmlList&>(nodes));
}

bool has_simple_content(vm::Object& nodes) {
  const Xml* only = Items(nodes).only();
  return only != nullptr ? only->has_simple_content() : !has_complex_content(nodes);
}

bool has_complex_content(vm::Object& nodes) {
  const Items items(nodes);
  if (const Xml* only = items.only()) return only->has_complex_content();
  return std::any_of(items.begin(), items.end(), [](const Xml* item) { return item->is_element(); });
}

}  // namespace avm2::builtins::xml
