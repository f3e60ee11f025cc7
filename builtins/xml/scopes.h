// The namespaces that elements declare, and that are in scope below them.
#pragma once

#include <span>

#include "builtins/xml/node.h"

namespace avm2::builtins::xml {

using NamespaceList = vm::Buffer<Namespace*>;
using NamespaceSpan = std::span<Namespace* const>;

// Null while it is still to be chosen.
inline String* prefix_of(const Namespace& ns) { return vm::cast<String>(ns.prefix); }
inline bool has_visible_prefix(const Namespace& ns) { return prefix_of(ns) != nullptr && prefix_of(ns)->length() > 0; }

// These search declarations, and return the first that fits or null.
Namespace* find_prefix(NamespaceSpan declarations, const String& prefix);
Namespace* find_uri(NamespaceSpan declarations, const String& uri);

// The first for each prefix.
NamespaceList without_repeats(NamespaceSpan declarations);
// Innermost first, one for each prefix.
NamespaceList namespaces_in_scope(const Xml& node);
// Those of an element's declarations that add something to its parent's.
NamespaceList new_declarations(const Xml& node);

// Records the declaration, in place of one that gives its prefix another meaning.
void bind_prefix(Xml& element, Namespace& ns);
// As addNamespace() and removeNamespace() do. Both pass over a node that is no element.
void add_declaration(Xml& node, Namespace& ns);
void remove_declaration(Xml& node, Namespace& ns);

}  // namespace avm2::builtins::xml
