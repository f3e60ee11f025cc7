// The namespaces that elements declare.
#include "builtins/xml/scopes.h"

#include <algorithm>

#include "builtins/nesting.h"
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

}  // namespace

Namespace* find_prefix(NamespaceSpan declarations, const String& prefix) {
  return find_first(declarations, [&](const Namespace* ns) { return prefix_of(*ns)->equals(prefix); });
}

Namespace* find_uri(NamespaceSpan declarations, const String& uri) {
  return find_first(declarations, [&](const Namespace* ns) { return ns->uri->equals(uri); });
}

Namespace* find_binding(NamespaceSpan declarations, const Namespace& binding) {
  return find_first(declarations, [&](const Namespace* ns) {
    return prefix_of(*ns)->equals(*prefix_of(binding)) && ns->uri->equals(*binding.uri);
  });
}

NamespaceList namespaces_in_scope(const Xml& node) {
  NamespaceList visible;
  for (const Xml* holder = &node; holder != nullptr; holder = holder->parent) {
    for (Namespace* ns : holder->declarations()) {
      if (find_prefix(visible.span(), *prefix_of(*ns)) == nullptr) visible.push_back(ns);
    }
  }
  return visible;
}

NamespaceList new_declarations(const Xml& node) {
  NamespaceList fresh;
  if (node.declarations().empty()) return fresh;
  const NamespaceList outer = node.parent != nullptr ? namespaces_in_scope(*node.parent) : NamespaceList();
  for (Namespace* ns : node.declarations()) {
    const Namespace* known =
        has_visible_prefix(*ns) ? find_binding(outer.span(), *ns) : find_uri(outer.span(), *ns->uri);
    if (known == nullptr && ns->uri->length() > 0) fresh.push_back(ns);
  }
  return fresh;
}

void bind_prefix(Xml& element, Namespace& ns) {
  NamespaceList& declarations = element.content->declarations;
  for (std::uint32_t i = declarations.size(); i-- > 0;) {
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
  const NestingLevel level;
  unbind(node, ns);
  for (std::size_t i = 0; i < node.children().size(); ++i) remove_declaration(*node.children()[i], ns);
  notify(node, "namespaceRemoved", &ns);
}

}  // namespace avm2::builtins::xml
