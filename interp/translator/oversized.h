// A register instruction has 16 bits for a register, and 15 for a number of arguments. The rare method that needs more,
// as for a literal of 100,000 elements, is verified like any other and then runs on the checked engine's machine.
#pragma once

#include "interp/engine.h"
#include "interp/registers/code.h"

namespace avm2::interp::translator {

struct TooManyRegisters {};

// Code that takes the arguments as any other does, and hands them to that machine.
registers::Code code_for_oversized(const verifier::VerifiedMethod& method, Routine& routine,
                                   const EngineOptions& options);

}  // namespace avm2::interp::translator
