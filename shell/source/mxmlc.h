// Compiles ActionScript with Apache Royale's mxmlc, against our own declarations.
#pragma once

#include "abc/program.h"
#include "shell/source/inputs.h"

namespace avm2::shell {

// With debug information, the code names its source files and lines. Throws CommandError, with the compiler's messages.
abc::Program compile(const Inputs& inputs, bool with_debug_information);

}  // namespace avm2::shell
