#include "interp/registers/dispatch.h"

#include "interp/registers/engine.h"

namespace avm2::interp::registers {
namespace {

template <Opcode kOpcode>
constexpr Handler plain_handler() {
  if constexpr (kHasFastPath<kOpcode>) {
    return handle<kOpcode>;
  } else {
    return handle_slowly<kOpcode>;
  }
}

constexpr std::array kHandlers{
#define INSTRUCTION(name, ...) plain_handler<Opcode::name>(),
#include "interp/registers/instructions.def"
#undef INSTRUCTION
};

}  // namespace

Handler handler_of(Opcode opcode) { return kHandlers[static_cast<std::size_t>(opcode)]; }

void interpret(const Instruction* pc, vm::CallFrame& frame) {
#ifdef AVM2_TRAMPOLINE
  pending = {pc->handler, {pc, frame.registers, &frame, 0}};
  while (const Handler handler = std::exchange(pending.handler, nullptr)) {
    handler(pending.cpu.pc, pending.cpu.r, pending.cpu.frame, pending.cpu.accumulator);
  }
#else
  pc->handler(pc, frame.registers, &frame, 0);
#endif
}

}  // namespace avm2::interp::registers
