// Watches a verification run, whether or not it ends in a rejection.
#pragma once

#include "abc/instruction.h"
#include "verifier/frame.h"

namespace avm2::verifier {

// A block is visited again whenever its frame changes, so an instruction may be seen several times, last with its
// final frame. A copy of a frame stays as it is for as long as the domain lives.
class Observer {
 public:
  virtual ~Observer() = default;

  // The lowest `kept` entries of its stack are as the last instruction left them.
  virtual void enter_block(abc::Offset /*start*/, const Frame& /*frame*/, std::size_t /*kept*/) {}
  // The instruction may yet be rejected, and may have a decoding fault.
  virtual void before(const abc::Instruction& /*instruction*/, const Frame& /*frame*/) {}
  // The frame is what the edge carries, before it is merged.
  virtual void edge(const Edge& /*edge*/, const Frame& /*frame*/) {}
};

}  // namespace avm2::verifier
