// Nodes and lists as text. Neither function calls into the program.
#pragma once

#include "builtins/xml/list.h"

namespace avm2::builtins::xml {

// toString(): the bare text of simple content, and markup otherwise.
String& to_text(vm::Object& nodes);
// toXMLString().
String& to_markup(vm::Object& nodes);

}  // namespace avm2::builtins::xml
