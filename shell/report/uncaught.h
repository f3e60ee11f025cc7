// What the user is told about an exception that the program did not catch.
#pragma once

#include <string>

#include "vm/value.h"

namespace avm2::shell {

// The value as text, with the stack trace if it is an Error and the explanation if the verifier raised it.
std::string describe_uncaught(vm::Value exception);

}  // namespace avm2::shell
