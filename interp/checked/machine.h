// One call on the checked engine: a stack machine that trusts nothing, and checks each step as it takes it.
#pragma once

#include <cstdint>

#include "interp/checked/code.h"
#include "interp/engine.h"

namespace avm2::interp::checked {

using abc::ErrorCode;
using abc::Op;

class Machine {
 public:
  // The locals are already set, and have room for the scopes and the stack behind them.
  Machine(Engine& engine, Code& code, vm::CallFrame& frame, Value* locals);

  Value run();

 private:
  // Each returns the next step, or null once `result_` is set.
  Step* run_until_return(Step* step);
  template <Op kOp>
  Step* execute(Step* step);
  template <Op kOp>
  Step* control(Step* step);
  Step* catch_exception(Value exception);

  // The frequent families, inlined for each opcode (machine.cpp).
  template <Op kOp>
  void move(Step& step);
  template <Op kOp>
  void calculate();
  template <Op kOp>
  void access_memory();
  template <Op kOp>
  bool compare();
  template <Op kOp>
  void coerce(Step& step);
  Value constant(Step& step);

  // The rest (objects.cpp).
  void get_property(Step& step);
  void set_property(Step& step);
  void call_property(Step& step);
  void find_property(Step& step);
  void use_scope(const abc::Instruction& in);
  static void confirm_scope(Value scope, const verifier::Facts& proven);
  void create(Step& step);
  void has_next(const abc::Instruction& in);
  void evaluate(Step& step);
  // These check the instruction's operand, the first time that it runs.
  Site& site_of(Step& step) { return step.site != nullptr ? *step.site : make_site(step); }
  Site& make_site(Step& step);
  const Type& type_of(Step& step);

  void push(Value value) {
    if (top_ == stack_end_) reject(ErrorCode::StackOverflow);
    *top_++ = value;
  }
  Value pop() { return pop(1)[0]; }
  // The values stay where they are until the next push.
  Args pop(std::size_t count) {
    if (static_cast<std::size_t>(top_ - stack_) < count) reject(ErrorCode::StackUnderflow);
    top_ -= count;
    return {top_, count};
  }
  Value& local(std::uint32_t index) {
    if (index >= code_.local_count) reject_register(index);
    return locals_[index];
  }
  [[noreturn]] static void reject_register(std::uint32_t index);
  [[nodiscard]] vm::Scopes scopes() const { return {outer_, {scopes_, scope_depth_}, is_with_, code_.receiver_type}; }

  Engine& engine_;
  Code& code_;
  vm::CallFrame& frame_;
  const vm::Scope* outer_;
  Value* locals_;
  Value* scopes_;
  bool* is_with_;
  std::size_t scope_depth_ = 0;
  Value* stack_;
  Value* top_;
  Value* stack_end_;
  Value result_;
};

}  // namespace avm2::interp::checked
