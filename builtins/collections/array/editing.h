// The methods of Array that change it. Those that take a Value work on any object with a length.
#pragma once

#include <cstdint>

#include "builtins/native.h"
#include "vm/objects/array.h"

namespace avm2::builtins::arrays {

std::uint32_t push(vm::Array& array, Args items);
std::uint32_t generic_push(Value self, Args items);
Value pop(Value self);
Value shift(Value self);
std::uint32_t unshift(Value self, Args items);
Value splice(Value self, Args args);
void insert_at(vm::Array& array, std::int32_t index, Value item);
Value remove_at(vm::Array& array, std::int32_t index);
Value generic_reverse(Value self);

}  // namespace avm2::builtins::arrays
