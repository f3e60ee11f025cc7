// Reading trees. Each `nodes` is a node or a list.
#pragma once

#include "builtins/xml/list.h"

namespace avm2::builtins::xml {

// `nodes.name` and `nodes.@name`.
XmlList& select(vm::Object& nodes, const Selector& selector);
bool has_match(vm::Object& nodes, const Selector& selector);
// `nodes..name`.
XmlList& select_descendants(vm::Object& nodes, const Selector& selector);
// The children of one kind, in which Text includes CDATA.
XmlList& select_kind(vm::Object& nodes, NodeKind kind, const Selector& selector = {});
// The child at that position, of each node that has one.
XmlList& select_position(vm::Object& nodes, std::uint32_t position);

// `nodes == other`.
bool is_equal(vm::Object& nodes, Value other);

}  // namespace avm2::builtins::xml
