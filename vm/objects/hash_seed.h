// A number that differs from run to run, so that no JSON, AMF or XML can be made of keys that all collide.
#pragma once

#include <unistd.h>

#include <cstdint>

namespace avm2::vm {

// Programs cannot see it: properties are enumerated in the order of their addition.
inline const std::uint32_t kHashSeed = [] {
  std::uint32_t seed = 0;
  return getentropy(&seed, sizeof(seed)) == 0 ? seed : 0;
}();

}  // namespace avm2::vm
