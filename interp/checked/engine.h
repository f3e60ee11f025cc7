// The engine that needs no verifier. It is the plain statement of the semantics, and the oracle for the other two.
#pragma once

#include <deque>

#include "interp/checked/code.h"
#include "interp/engine.h"

namespace avm2::interp::checked {

// Runs the call whose frame this is. Its arguments have been bound.
Value run_in(vm::CallFrame& frame, Code& code, Engine& engine);
// Of the `position` of such a frame.
abc::Offset offset_of(const void* position);

class CheckedEngine final : public Engine {
 public:
  explicit CheckedEngine(Coverage* coverage) : coverage_(coverage) {}

  void adopt(Routine& /*routine*/) override {}
  Value run(Routine& routine, Value receiver, Args args, vm::Function* callee) override;
  [[nodiscard]] abc::Offset offset_of(const Routine& routine, const void* position) const override;

 private:
  Coverage* coverage_;
  std::deque<Code> code_;
};

}  // namespace avm2::interp::checked
