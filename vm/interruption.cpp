// Stops a running program from outside, at next to no cost for one that is left alone.
//
// Each call compares its registers with the stack's limit anyway, so an interrupt lowers that. Cold loops look at a
// flag. Optimised loops look at nothing: the engine overwrites their first instructions.
#include <algorithm>
#include <chrono>
#include <thread>

#include "vm/runtime.h"

namespace avm2::vm {

void Runtime::interrupt() {
  is_interrupted_ = true;
  stack.refuse_calls();
  engine.stop_loops();
}

void Runtime::resume() {
  engine.release_loops();
  stack.allow_calls();
  is_interrupted_ = false;
}

void Runtime::throw_interrupted() { throw Interrupted{std::make_shared<const std::string>(format_running_calls())}; }

void Runtime::sleep(double milliseconds) const {
  using Milliseconds = std::chrono::duration<double, std::milli>;
  constexpr Milliseconds kLongestNap(20);
  const auto end = std::chrono::steady_clock::now() + Milliseconds(milliseconds);
  for (Milliseconds left(milliseconds); left.count() > 0; left = end - std::chrono::steady_clock::now()) {
    heed_interrupt();
    std::this_thread::sleep_for(std::min(left, kLongestNap));
  }
}

}  // namespace avm2::vm
