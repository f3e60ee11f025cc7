// What an index means on an Array.
#pragma once

#include "vm/objects/object.h"

namespace avm2::builtins::arrays {

const vm::Behavior& behavior();

}  // namespace avm2::builtins::arrays
