// Changes to a list, which reach through to the trees that its items are in. Any of them may call into the program.
#pragma once

#include <cstdint>

#include "builtins/xml/list.h"

namespace avm2::builtins::xml {

// `list.name = value` and `list[index] = value`.
void assign(XmlList& list, const Selector& selector, Value value);
void assign_item(XmlList& list, std::uint32_t index, Value value);
// `delete list.name` and `delete list[index]`.
void remove_matches(XmlList& list, const Selector& selector);
void remove_item(XmlList& list, std::uint32_t index);

void normalize(XmlList& list);

}  // namespace avm2::builtins::xml
