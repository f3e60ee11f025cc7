// Which of a class's declarations JSON.stringify writes.
#pragma once

#include <vector>

#include "vm/text/string.h"

namespace avm2::builtins {

// The public variables and constants, then the public getters, less those marked [Transient]. The names are interned.
std::vector<vm::String*> json_members(const vm::Type& type);

}  // namespace avm2::builtins
