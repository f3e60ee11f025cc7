// Where a program spent its own instructions, and which checks it still made.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "interp/engine.h"
#include "interp/registers/code.h"

namespace avm2::interp {

// The lists start with the most frequent.
struct Profile {
  struct Method {
    std::string name;
    std::uint64_t instructions = 0;
  };

  // The checks or remarks of one kind and subject on one source line, or at one offset where the file has no lines.
  struct Row {
    std::string place;
    std::string method;
    std::string what;
    std::uint64_t runs = 0;
  };

  std::uint64_t instructions = 0;
  std::vector<Method> methods;
  std::vector<Row> checks;
  // What the optimiser did. Their `runs` are those of the nearest instruction that is left.
  std::vector<Row> inlined;
  std::vector<Row> spared;  // Checks that it removed or moved.
  std::vector<Row> wrong_guesses;
};

// Of a typed or untyped engine that was made with `profiles`, while its runtime still exists.
Profile take_profile(const Engine& engine);

// How often each instruction of such an engine's code ran: as often as the probe that starts its block.
std::vector<std::uint64_t> runs_of(const registers::Code& code);

}  // namespace avm2::interp
