// Where a program spent its own instructions, and which checks it still made.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "interp/engine.h"

namespace avm2::interp {

// Both lists start with the most frequent.
struct Profile {
  struct Method {
    std::string name;
    std::uint64_t instructions = 0;
  };

  // The checks of one kind and subject on one source line, or at one offset where the file has no lines.
  struct Check {
    std::string place;
    std::string method;
    std::string what;
    std::uint64_t runs = 0;
  };

  std::uint64_t instructions = 0;
  std::vector<Method> methods;
  std::vector<Check> checks;
};

// Of a typed or untyped engine that was made with `profiles`, while its runtime still exists.
Profile take_profile(const Engine& engine);

}  // namespace avm2::interp
