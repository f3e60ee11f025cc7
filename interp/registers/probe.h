// The one way to watch register code. A run that asks for no coverage, profile or audit has no probes in its code.
#pragma once

#include <cstdint>

#include "interp/registers/audit.h"

namespace avm2::interp::registers {

// What a Probe instruction does when control passes it. Either part may be null.
struct Probe {
  std::uint64_t* counter = nullptr;  // Goes up by one.
  const Claims* claims = nullptr;    // Are audited.
};

}  // namespace avm2::interp::registers
