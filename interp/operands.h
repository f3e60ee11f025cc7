// What an instruction's opcode and pool operand stand for at run time. A pool index must be in range.
#pragma once

#include "abc/instruction.h"
#include "vm/runtime.h"

namespace avm2::interp {

// What an instruction of the Constant family pushes.
vm::Value constant_of(const verifier::Module& module, const abc::Instruction& in);

// The type that an instruction of the Coerce family coerces to, or that `astype` or `istype` names.
const vm::Type& type_operand(const verifier::Module& module, const abc::Instruction& in);

}  // namespace avm2::interp
