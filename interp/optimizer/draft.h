// Register code while it can still be changed: opcodes in place of handlers, and positions in place of addresses.
#pragma once

#include <cstdint>
#include <vector>

#include "interp/registers/code.h"

namespace avm2::interp::translator {

using registers::Opcode;
using registers::Register;
using registers::word_of;

struct Line {
  Opcode opcode = Opcode::Nop;
  Register a = 0;
  Register b = 0;
  Register c = 0;
  Word k = 0;
  Word x = 0;
  std::uint32_t count = 0;
  bool flag = false;
  std::uint32_t target = 0;  // A label while translating, and then a position.
  abc::Offset offset = 0;
  const verifier::Locals* locals = nullptr;  // As in registers::Origin.

  [[nodiscard]] const registers::OpcodeInfo& info() const { return registers::info(opcode); }
};

struct Draft {
  std::vector<Line> lines;
  std::vector<std::uint32_t> landings;  // The position of each exception handler that can be reached.
  Register exception_register = 0;
};

// Whether control can arrive at each position other than from the line before.
std::vector<bool> find_targets(const Draft& draft);

// After lines have moved: gives each branch and handler the new position of the line that it went to.
void retarget(Draft& draft, const std::vector<std::uint32_t>& moved_to);

// Shortens chains of jumps, and removes what cannot be reached or is never read.
void optimize(Draft& draft);

// Starts each block with a probe, whose counter `code` owns.
void count_blocks(Draft& draft, registers::Code& code);

// Chooses handlers and fills in `code.instructions` and `code.origins`.
void link(Draft& draft, registers::Code& code);

}  // namespace avm2::interp::translator
