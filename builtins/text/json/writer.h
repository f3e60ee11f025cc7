// Writes values as JSON text.
#pragma once

#include <optional>
#include <span>

#include "vm/calls/function.h"

namespace avm2::builtins {

struct JsonStyle {
  vm::Function* replacer = nullptr;
  std::optional<std::span<vm::String* const>> names;  // In place of each object's own.
  vm::String* gap = vm::String::empty();
};

// Null if the value has no JSON form. Throws TypeError #1129 for a cycle.
vm::String* write_json(vm::Value value, const JsonStyle& style);

}  // namespace avm2::builtins
