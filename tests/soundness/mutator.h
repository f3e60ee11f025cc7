// Makes small random edits to the code of a program.
#pragma once

#include <cstdint>

#include "abc/program.h"

namespace avm2::soundness {

// The edits keep every offset, and mostly the depth of the stack, so that the verifier accepts many of the results.
abc::Program mutate(abc::Program program, std::uint64_t seed);

}  // namespace avm2::soundness
