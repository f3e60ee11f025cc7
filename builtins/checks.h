// Checks of arguments that many natives share.
#pragma once

#include <string>

#include "vm/errors.h"
#include "vm/objects/class.h"

namespace avm2::builtins {

// Throws TypeError #2007.
template <class T>
T& non_null(T* argument, const char* parameter) {
  if (argument == nullptr) vm::throw_error(vm::kTypeError, vm::ErrorCode::NullParameter, {parameter});
  return *argument;
}

// The same check as avmshell's classes make it: throws ArgumentError #1507.
template <class T>
T& given(T* argument, const char* parameter) {
  if (argument == nullptr) vm::throw_error(vm::kArgumentError, vm::ErrorCode::NullArgument, {parameter});
  return *argument;
}

// Throws ArgumentError #2012. It suits NativeClass::construct.
[[noreturn]] inline vm::Value refuse_instantiation(vm::ClassObject& self, vm::Args /*args*/) {
  vm::throw_error(vm::kArgumentError, vm::ErrorCode::CannotInstantiate, {std::string(self.type().name.local->text)});
}

}  // namespace avm2::builtins
