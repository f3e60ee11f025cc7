// The library's declarations, for a compiler.
#pragma once

#include <cstdint>
#include <vector>

#include "shell/source/libraries.h"

namespace avm2::shell {

std::vector<std::uint8_t> declarations_swc();

// For compiling a user's program. A player among `libraries` has the say on what Flash defines, and we add the rest.
std::vector<std::uint8_t> declarations_beside(const std::vector<Library>& libraries);

}  // namespace avm2::shell
