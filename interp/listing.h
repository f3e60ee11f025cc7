// Register code for people to read.
#pragma once

#include <map>
#include <string>

#include "interp/registers/code.h"

namespace avm2::interp {

// Such as "r4 = int r4 + 1".
std::string describe_instruction(const registers::Code& code, std::size_t position);

// The typed code of a method that has not run, as numbered lines under the offset of the bytecode that each came from.
// It needs a runtime, in which no ActionScript need have run. Code that is translated at its first call can be a
// little shorter, since scopes and started scripts are constants by then. Throws vm::Thrown if the method is bad.
std::map<abc::Offset, std::string> list_register_code(const verifier::VerifiedMethod& method);

}  // namespace avm2::interp
