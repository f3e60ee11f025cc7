// The methods of Array that leave it as it is. They work on any object with a length.
#pragma once

#include <cstdint>

#include "builtins/native.h"
#include "vm/objects/array.h"

namespace avm2::builtins::arrays {

vm::String* join(Value self, Value separator);
vm::Array* concat(Value self, Args items);
vm::Array* slice(Value self, Value start, Value end);
std::int32_t index_of(Value self, Value wanted, Value from);
std::int32_t last_index_of(Value self, Value wanted, Value from);
vm::Array* filter(Value self, vm::Function* callback, Value receiver);
vm::Array* map(Value self, vm::Function* callback, Value receiver);

}  // namespace avm2::builtins::arrays
