// The methods of String that take a RegExp or a string to look for.
#pragma once

#include <cstdint>

#include "vm/objects/array.h"

namespace avm2::builtins {

vm::Array* string_match(vm::String& self, vm::Value pattern);
std::int32_t string_search(vm::String& self, vm::Value pattern);
vm::String* string_replace(vm::String& self, vm::Value pattern, vm::Value replacement);
vm::Array* string_split(vm::String& self, vm::Value delimiter, vm::Value limit);

}  // namespace avm2::builtins
