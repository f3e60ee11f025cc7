// The methods that need one node. XML has them, and an XMLList passes them on to its only item.
#include <algorithm>
#include <array>
#include <type_traits>

#include "builtins/xml/declarations.h"
#include "builtins/xml/edits.h"
#include "builtins/xml/index.h"
#include "builtins/xml/list_edits.h"
#include "builtins/xml/notifications.h"
#include "builtins/xml/parser.h"
#include "builtins/xml/scopes.h"
#include "vm/errors.h"
#include "vm/objects/array.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

// Before it, a string that is added as a child is parsed.
constexpr int kLiteralTextSwfVersion = 10;
// Before it, a node that is added to another element also stays where it was.
constexpr int kMovingSwfVersion = 21;

Value nodes_or_text(Value value) {
  if (as_nodes(value) != nullptr) return value;
  String* text = vm::to_string(value);
  return vm::runtime().swf_version() < kLiteralTextSwfVersion ? Value(&to_xml(text)) : text;
}

Value prepare_child(Value value) {
  const Value child = nodes_or_text(value);
  const auto* node = vm::cast<Xml>(child);
  if (node != nullptr && node->parent != nullptr && vm::runtime().swf_version() >= kMovingSwfVersion) {
    if (const auto position = node->position_in_parent()) node->parent->remove(*position);
  }
  return child;
}

// Flash notifies even where the node can take no child.
void add_child(Xml& node, std::uint32_t position, Value child) {
  if (node.is_element()) insert_content(node, position, child);
  notify_of_children(node, "nodeAdded", child);
}

enum class Side : std::uint8_t { Before, After };

// A null sibling stands before the first child and after the last.
Value insert_beside(Xml& self, Side side, Value sibling, Value value) {
  if (!self.is_element()) return Value::undefined();
  const Value child = prepare_child(value);
  if (sibling.is_null()) {
    add_child(self, side == Side::After ? 0 : self.children().size(), child);
    return &self;
  }
  vm::Object* siblings = as_nodes(sibling);
  const Xml* anchor = siblings != nullptr ? Items(*siblings).only() : nullptr;
  const auto position = anchor != nullptr ? self.position_of(*anchor) : std::nullopt;
  if (!position) return Value::undefined();
  add_child(self, *position + (side == Side::After ? 1 : 0), child);
  return &self;
}

String& checked_name(String& name) {
  if (!is_xml_name(name)) vm::throw_error(vm::kTypeError, vm::ErrorCode::XmlBadName, {name.utf8()});
  return name;
}

bool has_namespace(const Xml& node) { return node.is_element() || node.is_attribute(); }

void move_to_namespace(Xml& node, Namespace& ns) {
  node.set_namespace(&ns);
  note_renaming(node);
  Xml* holder = node.is_attribute() ? node.parent : &node;
  if (holder != nullptr) add_declaration(*holder, ns);
}

vm::Array* to_array(const NamespaceList& namespaces) {
  vm::Array* array = vm::Array::create();
  for (Namespace* ns : namespaces) array->dense.push_back(ns);
  return array;
}

// It is `self.*[n] = child`, in which only the last child matters: after an element, text becomes another such element.
Xml* append_child(Xml& self, Value child) {
  const Value content = prepare_child(child);
  XmlList& tail = XmlList::create(&self);
  if (!self.children().empty()) tail.append(*self.children().back());
  assign_item(tail, tail.items.size(), content);
  return &self;
}

Xml* prepend_child(Xml& self, Value child) {
  add_child(self, 0, prepare_child(child));
  return &self;
}

Value insert_child_after(Xml& self, Value sibling, Value child) {
  return insert_beside(self, Side::After, sibling, child);
}

Value insert_child_before(Xml& self, Value sibling, Value child) {
  return insert_beside(self, Side::Before, sibling, child);
}

Xml* replace(Xml& self, Value name, Value value) {
  if (!self.is_element()) return &self;
  vm::Object* nodes = as_nodes(value);
  const Value content = nodes != nullptr ? &deep_copy_nodes(*nodes) : nodes_or_text(value);
  if (const auto position = vm::to_string(name)->as_index()) {
    notify_of_children(self, "nodeChanged", content, replace_content(self, *position, content));
  } else {
    replace_matches(self, Selector::of_qname(to_qname(name)), content);
  }
  return &self;
}

Xml* set_children(Xml& self, Value value) {
  assign(self, Selector(), value);
  return &self;
}

std::int32_t child_index(Xml& self) {
  const auto position = self.position_in_parent();
  return position ? static_cast<std::int32_t>(*position) : -1;
}

String* node_kind(Xml& self) {
  if (self.is_text()) return vm::runtime().string("text");
  if (self.is_remark()) return vm::runtime().string(self.local != nullptr ? "processing-instruction" : "comment");
  return vm::runtime().string(self.is_element() ? "element" : "attribute");
}

ObjectValue qualified_name(Xml& self) {
  if (self.local == nullptr) return {};
  return {&new_qname(self.ns != nullptr ? self.ns : &public_namespace(), self.local, self.is_attribute())};
}

ObjectValue local_part(Xml& self) { return {self.local}; }

void set_name(Xml& self, Value name) {
  if (self.local == nullptr) return;
  const auto* given = vm::cast<QName>(name);
  if (given != nullptr && given->ns == nullptr) name = &local_name(*given);
  const QName& wanted = to_qname(name);
  String* former = std::exchange(self.local, &checked_name(local_name(wanted)));
  self.ns = nullptr;
  note_renaming(self);
  if (has_namespace(self) && wanted.ns->uri->length() > 0) move_to_namespace(self, *wanted.ns);
  notify(self, "nameSet", name, self.ns != nullptr ? self.local : former);  // As in Flash.
}

void set_local_name(Xml& self, Value name) {
  if (self.local == nullptr) return;
  const auto* given = vm::cast<QName>(name);
  String& wanted = checked_name(given != nullptr ? local_name(*given) : *vm::to_string(name));
  note_renaming(self);
  notify(self, "nameSet", &wanted, std::exchange(self.local, &wanted));
}

Value find_namespace(Xml& self, Value prefix, Count arguments) {
  if (arguments.given > 0) {
    const String& text = *vm::to_string(prefix);
    const Namespace* bound = find_prefix(namespaces_in_scope(self).span(), text);
    return bound != nullptr ? bound : Value::undefined();
  }
  if (!has_namespace(self)) return Value::null();
  const Namespace* declared = find_uri(namespaces_in_scope(self).span(), self.uri());
  return declared != nullptr ? declared : &unprefixed_namespace(self.uri());
}

void set_namespace(Xml& self, Value ns) {
  if (!has_namespace(self)) return;
  const Namespace& given = to_namespace(ns);
  Namespace& copy = *Namespace::create(*given.uri, given.prefix);
  move_to_namespace(self, copy);
  notify(self, "namespaceSet", &copy);
}

Xml* add_namespace(Xml& self, Value ns) {
  Namespace& added = to_namespace(ns);
  add_declaration(self, added);
  notify(self, "namespaceAdded", &added);
  return &self;
}

Xml* remove_namespace(Xml& self, Value ns) {
  remove_declaration(self, to_namespace(ns));
  return &self;
}

vm::Array* in_scope_namespaces(Xml& self) {
  NamespaceList namespaces = namespaces_in_scope(self);
  if (namespaces.empty()) namespaces.push_back(&public_namespace());
  return to_array(namespaces);
}

vm::Array* namespace_declarations(Xml& self) { return to_array(new_declarations(self)); }

// A string literal as a template argument.
template <std::size_t kSize>
struct MethodName {
  constexpr MethodName(const char (&literal)[kSize]) {  // NOLINT(google-explicit-constructor)
    std::copy_n(literal, kSize, text.begin());
  }

  std::array<char, kSize> text{};
};

// A method of XML, for a list that has one item.
template <MethodName kName, auto kMethod>
struct OnOnlyItem;

template <MethodName kName, class Result, class... Parameters, Result (*kMethod)(Xml&, Parameters...)>
struct OnOnlyItem<kName, kMethod> {
  static Result call(XmlList& list, Parameters... arguments) {
    if (list.items.size() != 1) vm::throw_error(vm::kTypeError, vm::ErrorCode::XmlListNotSingle, {kName.text.data()});
    return kMethod(*list.items[0], arguments...);
  }
};

template <class Self, MethodName kName, auto kMethod>
constexpr auto method_for() {
  if constexpr (std::is_same_v<Self, Xml>) {
    return kMethod;
  } else {
    return &OnOnlyItem<kName, kMethod>::call;
  }
}

template <class Self, MethodName kName, auto kMethod>
void declare_one(Declaration& klass) {
  klass.as3_and_prototype<method_for<Self, kName, kMethod>()>(kName.text.data());
}

template <class Self>
void declare_namespace_method(Declaration& klass) {
  constexpr auto kMethod = method_for<Self, "namespace", &find_namespace>();
  klass.method<kMethod>({kAs3, "namespace"}, {nullptr}).ignore_extra_arguments();
  klass.prototype<kMethod>("namespace", {nullptr}).ignore_extra_arguments();
}

template <class Self>
void declare_all(Declaration& klass) {
  declare_one<Self, "appendChild", &append_child>(klass);
  declare_one<Self, "prependChild", &prepend_child>(klass);
  declare_one<Self, "insertChildAfter", &insert_child_after>(klass);
  declare_one<Self, "insertChildBefore", &insert_child_before>(klass);
  declare_one<Self, "replace", &replace>(klass);
  declare_one<Self, "setChildren", &set_children>(klass);
  declare_one<Self, "childIndex", &child_index>(klass);
  declare_one<Self, "nodeKind", &node_kind>(klass);
  declare_one<Self, "name", &qualified_name>(klass);
  declare_one<Self, "localName", &local_part>(klass);
  declare_one<Self, "setName", &set_name>(klass);
  declare_one<Self, "setLocalName", &set_local_name>(klass);
  declare_namespace_method<Self>(klass);
  declare_one<Self, "setNamespace", &set_namespace>(klass);
  declare_one<Self, "addNamespace", &add_namespace>(klass);
  declare_one<Self, "removeNamespace", &remove_namespace>(klass);
  declare_one<Self, "inScopeNamespaces", &in_scope_namespaces>(klass);
  declare_one<Self, "namespaceDeclarations", &namespace_declarations>(klass);
}

}  // namespace

void declare_node_methods(Declaration& xml_class) { declare_all<Xml>(xml_class); }

void declare_forwarded_node_methods(Declaration& list_class) { declare_all<XmlList>(list_class); }

}  // namespace avm2::builtins::xml
