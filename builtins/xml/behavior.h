// What property access, calls, enumeration and operators mean on XML and XMLList.
#pragma once

#include "vm/objects/object.h"

namespace avm2::builtins::xml {

// One serves both classes, since a node behaves as a list of one in nearly everything.
const vm::Behavior& nodes_behavior();

}  // namespace avm2::builtins::xml
