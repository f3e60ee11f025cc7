// The library's declarations, for a compiler.
#pragma once

#include <cstdint>
#include <vector>

namespace avm2::shell {

std::vector<std::uint8_t> declarations_swc();

}  // namespace avm2::shell
