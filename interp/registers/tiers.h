// Decides when code is optimised, and when optimised code is given up.
//
// Cold code has a Tick at its start and at the head of each loop. A Tick counts down its gate. At the first zero the
// code is watched for a while, and at the second it is optimised from there. The Tick then leads into that unit, until
// one of its guesses has been wrong a few times. Then the round starts again, with what has been learnt.
//
// A method with very many loops would be analysed very many times. So once it has cost a lot, each further unit must be
// earned: its gate first waits for about as long as the last attempt took.
#pragma once

#include <deque>

#include "interp/engine.h"
#include "interp/optimizer/optimize.h"
#include "interp/registers/exit.h"
#include "interp/registers/loop_heads.h"

namespace avm2::interp::registers {

struct Gate {
  const Instruction* entry = nullptr;  // Of its unit, if it has one.
  std::uint32_t countdown = 0;
  const verifier::Frame* frame = nullptr;  // At the head of a loop. Null at the start of a method.
  const Instruction* tick = nullptr;       // Known once it has been opened.
  bool has_watched = false;
  bool has_waited = false;
  int units_made = 0;
};

// For a new gate.
std::uint32_t first_countdown(const EngineOptions& options);

class Tiers {
 public:
  Tiers(const EngineOptions& options, Statistics& statistics) : options_(options), statistics_(statistics) {}

  // The gate's countdown has run out in this frame.
  void open(Gate& gate, const vm::CallFrame& frame);
  // The top frame takes the exit. Gives the cold instruction that runs next.
  const Instruction* leave(Exit& exit);

  [[nodiscard]] const std::deque<Code>& units() const { return units_; }
  LoopHeads& loop_heads() { return loop_heads_; }

 private:
  void install(Gate& gate, Code& cold, Code made);
  static void retire(const Code& unit);
  void count(const Code& unit);

  const EngineOptions& options_;
  Statistics& statistics_;
  optimizer::Optimizer optimizer_;
  std::deque<Code> units_;  // Retired ones too, since frames may still be running them.
  LoopHeads loop_heads_;
};

}  // namespace avm2::interp::registers
