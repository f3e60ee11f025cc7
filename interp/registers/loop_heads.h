// Lets an interrupt stop optimised loops, which spend nothing on looking for one. It overwrites the handler of each
// instruction that a branch leads back to.
#pragma once

#include <atomic>
#include <deque>

#include "interp/registers/code.h"

namespace avm2::interp::registers {

class LoopHeads {
 public:
  void add_those_of(Code& unit);
  // As vm::Engine::stop_loops() and release_loops().
  void stop();
  void release();

 private:
  struct Head {
    Instruction* instruction = nullptr;
    Handler handler = nullptr;
    const Head* earlier = nullptr;
  };

  std::deque<Head> heads_;
  std::atomic<const Head*> latest_ = nullptr;  // A list that stop() can follow while another head is being added.
};

}  // namespace avm2::interp::registers
