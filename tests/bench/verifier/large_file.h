// A large ABC file of ordinary compiled code.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace avm2::bench {

// Merges copies of the programs, each of one ABC block, giving every copy classes of its own.
std::vector<std::uint8_t> make_large_file(std::span<const std::string> paths, int copies);

}  // namespace avm2::bench
