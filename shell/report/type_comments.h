// The comments of `avm2 disasm --types`.
#pragma once

#include "abc/text/disassembler.h"

namespace avm2::shell {

// Verifies the program, assuming any missing class, and makes the disassembler show each method's verdict and the
// frame before each instruction.
void add_type_comments(const abc::Program& program, abc::text::DisassemblyOptions& options);

}  // namespace avm2::shell
