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

// Throws Error #1000 before the work of making a string that is sure to be too long.
inline void check_text_length(std::uint64_t least_length) {
  if (least_length <= vm::String::kMaxLength) return;
  vm::throw_past_limit(vm::ErrorCode::OutOfMemory, std::to_string(vm::String::kMaxLength) + " units in a string.");
}

using vm::refuse_instantiation;

}  // namespace avm2::builtins
