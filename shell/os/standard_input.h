// Standard input, as a program reads it.
#pragma once

#include <string>

namespace avm2::shell {

// Without its line break. Returns false at the end of the input.
bool read_line(std::string& line);

}  // namespace avm2::shell
