// Checks of arguments that many natives share.
#pragma once

#include "vm/errors.h"
#include "vm/objects/abstract.h"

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

using vm::refuse_instantiation;

}  // namespace avm2::builtins
