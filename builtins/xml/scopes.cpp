// The namespaces that elements declare.
#include "builtins/xml/scopes.h"

#include <algorithm>

#include "builtins/xml/bindings.h"
#include "builtins/xml/descent.h"
#include "builtins/xml/index.h"
#include "builtins/xml/notifications.h"

namespace avm2::builtins::xml {
namespace {

template <class Predicate>
Namespace* find_first(NamespaceSpan declarations, Predicate fits) {
  const auto found = std::find_if(declarations.begin(), declarations.end(), fits);
  return found != declarations.end() ? *found : nullptr;
}

void forget_prefix(Xml& node, const String& prefix) {
  const String* own = node.ns != nullptr ? prefix_of(*node.ns) : nullptr;
  if (own != nullptr && own->equals(prefix)) node.ns = &unprefixed_namespace(*node.ns->uri);
}

// Flash protects a declaration only from the very object that it holds, not from an equal one.
bool is_needed_by(const Xml& element, const Namespace& ns) {
  const auto needs = [&](const Xml* node) { return find_uri(element.declarations(), node->uri()) == &ns; };
  const auto attributes = element.attributes();
  return needs(&element) || std::any_of(attributes.begin(), attributes.end(), needs);
}

// Only a namespace without a prefix can remove a default declaration.
void unbind(Xml& element, const Namespace& ns) {
  const String* prefix = prefix_of(ns);
  NamespaceList& declarations = element.content->declarations;
  for (std::uint32_t i = 0; i < declarations.size(); ++i) {
    const Namespace& declared = *declarations[i];
    if (!declared.uri->equals(*ns.uri)) continue;
    if (prefix != nullptr && !has_visible_prefix(declared)) return;
    if (prefix == nullptr || prefix->equals(*prefix_of(declared))) {
      declarations.erase(i, 1);
      return;
    }
  }
}

// Adds the declaration's prefix to the set, and returns whether it is new there.
bool add_prefix(KeyMap& prefixes, const Namespace& ns) {
  const vm::Key prefix = vm::Key::of(*prefix_of(ns));
  if (prefixes.find(prefix) != nullptr) return false;
  prefixes.add(prefix, Value::null());
  return true;
}

// Notes that the element is to declare the prefix. False only if it is sure that it has not done so yet.
bool may_have_declared(const Xml& element, const Namespace& ns) {
  if (element.declarations().size() < kManyNodes && element.content->index == nullptr) return true;
  KeyMap*& prefixes = index_of(element).prefixes;
  if (prefixes == nullptr) {
    prefixes = vm::create<KeyMap>();
    for (const Namespace* declared : element.declarations()) add_prefix(*prefixes, *declared);
  }
  return !add_prefix(*prefixes, ns);
}

}  // namespace

Namespace* find_prefix(NamespaceSpan declarations, const String& prefix) {
  return find_first(declarations, [&](const Namespace* ns) { return prefix_of(*ns)->equals(prefix); });
}

Namespace* find_uri(NamespaceSpan declarations, const String& uri) {
  return find_first(declarations, [&](const Namespace* ns) { return ns->uri->equals(uri); });
}

NamespaceList without_repeats(NamespaceSpan declarations) {
  NamespaceList firsts;
  KeyMap prefixes;
  for (Namespace* ns : declarations) {
    if (declarations.size() == 1 || add_prefix(prefixes, *ns)) firsts.push_back(ns);
  }
  return firsts;
}

NamespaceList namespaces_in_scope(const Xml& node) {
  NamespaceList all;
  for (const Xml* holder = &node; holder != nullptr; holder = holder->parent) all.append(holder->declarations());
  return without_repeats(all.span());
}

NamespaceList new_declarations(const Xml& node) {
  NamespaceList fresh;
  if (node.declarations().empty()) return fresh;
  Bindings outer;
  if (node.parent != nullptr) {
    for (Namespace* ns : namespaces_in_scope(*node.parent)) outer.add(*ns);
  }
  for (Namespace* ns : node.declarations()) {
    const bool is_known = has_visible_prefix(*ns) ? outer.has(*ns) : outer.find_uri(*ns->uri) != nullptr;
    if (!is_known && ns->uri->length() > 0) fresh.push_back(ns);
  }
  return fresh;
}

void bind_prefix(Xml& element, Namespace& ns) {
  NamespaceList& declarations = element.content->declarations;
  for (std::uint32_t i = may_have_declared(element, ns) ? declarations.size() : 0; i-- > 0;) {
    if (!prefix_of(*declarations[i])->equals(*prefix_of(ns))) continue;
    if (!declarations[i]->uri->equals(*ns.uri)) declarations.erase(i, 1);
    break;
  }
  declarations.push_back(&ns);
}

void add_declaration(Xml& node, Namespace& ns) {
  const String* prefix = prefix_of(ns);
  if (!node.is_element() || prefix == nullptr || (prefix->length() == 0 && node.ns == nullptr)) return;
  bind_prefix(node, ns);
  forget_prefix(node, *prefix);
  for (Xml* attribute : node.attributes()) forget_prefix(*attribute, *prefix);
}

void remove_declaration(Xml& node, Namespace& ns) {
  if (!node.is_element() || is_needed_by(node, ns)) return;
  unbind(node, ns);
  Descent descent(node);
  do {
    while (Xml* child = descent.next_child()) {
      if (!child->is_element() || is_needed_by(*child, ns)) continue;
      unbind(*child, ns);
      descent.enter(*child);
    }
    notify(descent.element(), "namespaceRemoved", &ns);
  } while (descent.leave());
}

}  // namespace avm2::builtins::xml
