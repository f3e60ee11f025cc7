// Reads a framework's objects. Each of these may run ActionScript, and throw vm::Thrown.
#pragma once

#include <string>
#include <string_view>

#include "shell/testing/unit/results.h"
#include "vm/value.h"

namespace avm2::shell::unit {

vm::Value field(vm::Value object, std::string_view name);
// Null if this version of the framework lacks it.
vm::Value optional_field(vm::Value object, std::string_view name);
vm::Value element(vm::Value array, int index);

// Empty for null and undefined.
std::string text_of(vm::Value value);
std::string class_name_of(vm::Value object);

// "FILE:LINE" of a haxe.PosInfos, which may be null.
std::string place_of(vm::Value position);

// A failure if what was thrown is an assertion's error, and an error otherwise.
Case case_of_thrown(TestName name, vm::Value thrown);

}  // namespace avm2::shell::unit
