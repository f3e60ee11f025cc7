#include "interp/registers/loop_heads.h"

namespace avm2::interp::registers {
namespace {

void heed_interrupt(const Instruction* pc, Word* /*registers*/, vm::CallFrame* frame, Word /*word*/, double /*real*/) {
  frame->position = pc;
  vm::runtime().stack.top = frame;
  vm::Runtime::throw_interrupted();
}

}  // namespace

void LoopHeads::add_those_of(Code& unit) {
  for (std::size_t i = 0; i < unit.instructions.size(); ++i) {
    if (!info(unit.origins[i].step.opcode).has(kHasTarget)) continue;
    const std::size_t target = unit.index_of(unit.instructions[i].target());
    Instruction& head = unit.instructions[target];
    if (target <= i) heads_.push_back({&head, head.handler, heads_.empty() ? nullptr : &heads_.back()});
  }
  if (!heads_.empty()) latest_ = &heads_.back();
  // An interrupt may have come too early to see these.
  std::atomic_thread_fence(std::memory_order_seq_cst);
  if (vm::runtime().is_interrupted()) stop();
}

void LoopHeads::stop() {
  for (const Head* head = latest_; head != nullptr; head = head->earlier) {
    std::atomic_ref(head->instruction->handler).store(heed_interrupt, std::memory_order_relaxed);
  }
}

void LoopHeads::release() {
  for (const Head& head : heads_) head.instruction->handler = head.handler;
}

}  // namespace avm2::interp::registers
