// The typed and untyped engines: each routine is verified and translated at its first call, then interpreted.
#pragma once

#include <deque>

#include "interp/engine.h"
#include "interp/registers/tiers.h"

namespace avm2::interp::registers {

class RegisterEngine final : public Engine {
 public:
  explicit RegisterEngine(EngineOptions options);

  void adopt(Routine& routine) override;
  Value run(Routine& routine, Value receiver, Args args, vm::Function* callee) override;
  [[nodiscard]] abc::Offset offset_of(const Routine& routine, const void* position) const override;
  void stop_loops() override { tiers_.loop_heads().stop(); }
  void release_loops() override { tiers_.loop_heads().release(); }

  static RegisterEngine& current() { return static_cast<RegisterEngine&>(vm::runtime().engine); }

  // The cold code. Throws a VerifyError if the routine's method is bad.
  static const Code& code_of(Routine& routine) {
    if (routine.code == nullptr) current().prepare(routine);
    return cold_code_of(routine);
  }

  [[nodiscard]] const std::deque<Code>& translated() const { return code_; }
  [[nodiscard]] const Tiers& tiers() const { return tiers_; }
  Tiers& tiers() { return tiers_; }

 private:
  [[nodiscard]] const vm::LogicalFrame* inlined_call(const vm::CallFrame& frame) const override;
  void prepare(Routine& routine);
  const verifier::VerifiedMethod& verify(const verifier::Method& method);
  Statistics& statistics_for(const verifier::Method& method) {
    return method.module->is_system ? library_statistics_ : statistics;
  }

  EngineOptions options_;
  Statistics library_statistics_;  // Only keeps them out of the program's.
  Instruction translate_;
  Instruction enter_native_;
  std::deque<Code> code_;
  Tiers tiers_{options_, statistics};
  std::vector<std::vector<bool>> is_verified_;  // By module and method.
};

// Runs until a routine that C++ called returns.
void interpret(const Instruction* pc, vm::CallFrame& frame);

}  // namespace avm2::interp::registers
