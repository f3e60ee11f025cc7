// The comments of `disasm --registers`.
#pragma once

#include "abc/text/disassembler.h"

namespace avm2::shell {

// Adds the register code that each instruction becomes to its comment. A method that cannot run gets none.
void add_register_comments(const abc::Program& program, abc::text::DisassemblyOptions& options);

}  // namespace avm2::shell
