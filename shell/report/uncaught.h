// What the user is told about an exception that the program did not catch.
#pragma once

#include <string>

#include "vm/value.h"

namespace avm2::shell {

// The value as text, with the stack trace if it is an Error and the explanation if the verifier raised it.
std::string describe_uncaught(vm::Value exception);

struct UncaughtText {
  std::string error;  // As avmshell prints it: the value as text, and the stack trace if it is an Error.
  std::string note;   // On what this runtime lacks, if that is the cause.
};

UncaughtText describe_uncaught_plainly(vm::Value exception);

}  // namespace avm2::shell
