// The library's declarations, for a compiler.
#pragma once

#include <cstdint>
#include <vector>

#include "shell/source/inputs.h"

namespace avm2::shell {

std::vector<std::uint8_t> declarations_swc();

// What a user's program sees at its SWF version. If one of its libraries is a player's, that has the say on what Flash
// defines, and we add the rest. If not, we add placeholders.
std::vector<std::uint8_t> declarations_for(const Inputs& inputs);

}  // namespace avm2::shell
