// Changes to the children and attributes of a node. Any of them may call into the program, through toString or a
// listener, and all do nothing to a node that is no element.
#pragma once

#include <cstdint>

#include "builtins/xml/list.h"

namespace avm2::builtins::xml {

// What an assignment stores: a String, unless the value is nodes other than a lone text or attribute.
Value to_content(Value value);

// `node.name = value`, which stores a copy.
void assign(Xml& node, const Selector& selector, Value value);
// `delete node.name`.
void remove_matches(Xml& node, const Selector& selector);

// These two take an element. `content` is a node, a list or a String; it is not copied.
void insert_content(Xml& element, std::uint32_t position, Value content);
// Returns the former child, or null if the position was past the end.
Xml* replace_content(Xml& element, std::uint32_t position, Value content);

// Puts the content in place of the children that match, if there are any.
void replace_matches(Xml& node, const Selector& selector, Value content);
// Joins adjacent texts and drops blank ones, at every depth.
void normalize(Xml& node);

}  // namespace avm2::builtins::xml
