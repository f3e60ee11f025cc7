// Tells the functions that setNotification() has registered about changes. Each can change the tree again.
#pragma once

#include <string_view>

#include "builtins/xml/node.h"

namespace avm2::builtins::xml {

void set_listener(Xml& element, vm::Function* listener);
// Calls the listeners of the target and of its ancestors.
void notify(Xml& target, std::string_view change, Value value, Value detail = Value::undefined());
// As notify(), about the children `nodes`, but only if they are a node or a list.
void notify_of_children(Xml& parent, std::string_view change, Value nodes, Xml* former = nullptr);
// Only elements are reported.
void notify_of_removal(Xml& parent, Xml& child);

}  // namespace avm2::builtins::xml
