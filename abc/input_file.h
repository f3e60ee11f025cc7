// Reads an input file into memory, up to the limit on its size.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace avm2::abc {

// Both throw InputError.
std::vector<std::uint8_t> read_input_file(const std::string& path);
void check_input_size(std::size_t bytes);

}  // namespace avm2::abc
