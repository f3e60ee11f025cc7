// Turns the semantics of one instruction, or of two neighbours, into a handler that passes control to the next.
#pragma once

#include "interp/registers/semantics_calls.h"

// Clang guarantees a tail call. GCC makes one in an optimised build; otherwise each handler returns to a loop.
#if __has_cpp_attribute(clang::musttail)
#define AVM2_TAIL_CALL(handler, ...) [[clang::musttail]] return (handler)(__VA_ARGS__)
#elif defined(AVM2_OPTIMIZED)
#define AVM2_TAIL_CALL(handler, ...) return (handler)(__VA_ARGS__)
#else
#define AVM2_TRAMPOLINE
#define AVM2_TAIL_CALL(handler, ...) return void(pending = {(handler), {__VA_ARGS__}})
#endif

#define AVM2_CONTINUE_WITH(handler) AVM2_TAIL_CALL(handler, cpu.pc, cpu.r, cpu.frame, cpu.accumulator)

namespace avm2::interp::registers {

#ifdef AVM2_TRAMPOLINE
struct PendingCall {
  Handler handler;
  Cpu cpu;
};

inline PendingCall pending;
#endif

template <Opcode kOpcode>
struct Semantics;

#define INSTRUCTION(name, effect, check, groups, text, ...) \
  template <>                                               \
  struct Semantics<Opcode::name> : __VA_ARGS__ {};
#include "interp/registers/instructions.def"
#undef INSTRUCTION

template <Opcode kOpcode>
constexpr bool kHasFastPath = requires(Cpu& cpu) {
  Semantics<kOpcode>::run(cpu);
};

template <Opcode kOpcode>
constexpr bool kHasSlowPath = requires(Cpu& cpu) {
  Semantics<kOpcode>::slow(cpu);
};

struct Resumption {
  const Instruction* pc;
  vm::CallFrame* frame;
};

// Apart from its handler, so that no local of that has its address taken, which would cost GCC the tail call.
template <Opcode kOpcode>
[[gnu::noinline]] Resumption run_slow_path(const Instruction* pc, vm::CallFrame* frame) {
  frame->position = pc;
  vm::runtime().stack.top = frame;
  Cpu cpu{pc, frame->registers, frame, 0};
  const Flow flow = Semantics<kOpcode>::slow(cpu);
  return {flow == Flow::Next ? cpu.pc + 1 : cpu.pc, cpu.frame};
}

template <Opcode kOpcode>
[[gnu::noinline]] void handle_slowly(const Instruction* pc, Word* r, vm::CallFrame* frame, double accumulator) {
  if constexpr (kHasSlowPath<kOpcode>) {
    const Resumption next = run_slow_path<kOpcode>(pc, frame);
    if constexpr (info(kOpcode).writes_double) accumulator = std::bit_cast<double>(r[pc->a]);
    AVM2_TAIL_CALL(next.pc->handler, next.pc, next.frame->registers, next.frame, accumulator);
  }
  __builtin_unreachable();
}

// Each exit has a jump of its own, which the processor predicts apart from the others.
template <Opcode kFirst, Opcode kSecond = Opcode::Nop>
[[gnu::flatten]] void handle(const Instruction* pc, Word* r, vm::CallFrame* frame, double accumulator) {
  Cpu cpu{pc, r, frame, accumulator};
  Flow flow = Semantics<kFirst>::run(cpu);
  if (kHasSlowPath<kFirst> && flow == Flow::Slow) [[unlikely]] {
    AVM2_CONTINUE_WITH(handle_slowly<kFirst>);
  }
  if (flow == Flow::Jumped) AVM2_CONTINUE_WITH(cpu.pc->handler);
  ++cpu.pc;
  if constexpr (kSecond != Opcode::Nop) {
    flow = Semantics<kSecond>::run(cpu);
    if (kHasSlowPath<kSecond> && flow == Flow::Slow) [[unlikely]] {
      AVM2_CONTINUE_WITH(handle_slowly<kSecond>);
    }
    if (flow == Flow::Jumped) AVM2_CONTINUE_WITH(cpu.pc->handler);
    ++cpu.pc;
  }
  AVM2_CONTINUE_WITH(cpu.pc->handler);
}

}  // namespace avm2::interp::registers
