#include "interp/registers/feedback.h"

#include <algorithm>

#include "interp/registers/dispatch.h"

namespace avm2::interp::registers {
namespace {

// A callee this small is watched along with its caller, which may well inline it before it gets warm by itself.
constexpr std::size_t kMostWatchedAlong = 200;
// Watching is slow, and the gate that would end it may never open: after a lone wrong guess, say.
constexpr std::uint64_t kMostRunsOfEach = 600;

std::uint8_t kind_of(Value value) {
  if (value.is_int()) return Feedback::kInt;
  if (value.is_number()) return Feedback::kDouble;
  return value.is_cell() ? Feedback::kCell : Feedback::kOther;
}

void note_shape(Feedback& feedback, vm::Shape* shape) {
  if (feedback.shape_count > Feedback::kMostShapes) return;
  if (std::count(feedback.shapes.begin(), feedback.shapes.end(), shape) != 0) return;
  if (feedback.shape_count < Feedback::kMostShapes) feedback.shapes[feedback.shape_count] = shape;
  ++feedback.shape_count;
}

// As Feedback::callee. Null for anything else, and for a method that a name is bound to.
const void* callee_of(Opcode opcode, const Cpu& cpu) {
  auto value = cpu.get<Value, B>();
  if (opcode == Opcode::New || opcode == Opcode::Construct) return vm::cast<vm::ClassObject>(value);
  if (opcode == Opcode::CallVirtual) return value.is_cell() ? value.as()->shape->methods[cpu.pc->k] : nullptr;
  if (opcode == Opcode::CallProperty && !try_get_cached(cpu, value)) return nullptr;
  const auto* function = vm::cast<vm::Function>(value);
  return function != nullptr ? function->routine : nullptr;
}

// Only an operand that is not proven is looked into. Others may be garbage that nothing will use.
void note_operands(Feedback& feedback, Opcode opcode, const Cpu& cpu) {
  const OpcodeInfo& fields = info(opcode);
  if (fields.check == Check::None) return;
  if (fields.a == Datum::Value) feedback.a |= kind_of(cpu.get<Value, A>());
  if (fields.c == Datum::Value) feedback.c |= kind_of(cpu.get<Value, C>());
  if (fields.b != Datum::Value) return;
  const auto subject = cpu.get<Value, B>();
  feedback.b |= kind_of(subject);
  if (subject.is_cell()) note_shape(feedback, subject.as()->shape);
  if (!fields.has(kEnters)) return;
  const void* callee = callee_of(opcode, cpu);
  feedback.has_several_callees = feedback.has_several_callees || (feedback.runs > 1 && callee != feedback.callee);
  feedback.callee = callee;
}

template <Opcode kOpcode>
Resumption run_watched(Cpu& cpu, Feedback& feedback) {
  Flow flow = Flow::Slow;
  const Instruction* pc = cpu.pc;
  if constexpr (kHasFastPath<kOpcode>) flow = Semantics<kOpcode>::run(cpu);
  if (flow != Flow::Slow) return {flow == Flow::Next ? pc + 1 : cpu.pc, cpu.frame};
  feedback.was_slow = true;
  return run_slow_path<kOpcode>(pc, cpu.frame);
}

Resumption run_watched(Opcode opcode, Cpu& cpu, Feedback& feedback) {
  switch (opcode) {
#define INSTRUCTION(name, ...) \
  case Opcode::name:           \
    return run_watched<Opcode::name>(cpu, feedback);
#include "interp/registers/instructions.def"
#undef INSTRUCTION
  }
  __builtin_unreachable();
}

[[gnu::noinline]] Resumption watch(const Instruction* pc, vm::CallFrame* frame) {
  Code& cold = cold_code_of(*frame->routine);
  if (cold.runs_to_watch > 1) {
    --cold.runs_to_watch;
  } else {
    stop_watching(cold);
  }
  const Step step = cold.origin_of(pc).step;
  Feedback& feedback = cold.feedback[cold.index_of(pc)];
  Cpu cpu{.pc = pc, .r = frame->registers, .frame = frame, .form = Form::of(step)};
  ++feedback.runs;
  note_operands(feedback, step.opcode, cpu);
  const Resumption next = run_watched(step.opcode, cpu, feedback);
  if (info(step.opcode).has(kConditional) && next.pc == pc->target()) ++feedback.taken;
  if (next.frame > frame && next.frame->routine->code != nullptr) {
    Code& callee = cold_code_of(*next.frame->routine);
    if (callee.feedback == nullptr && callee.instructions.size() <= kMostWatchedAlong) start_watching(callee);
  }
  return next;
}

void handle_watched(const Instruction* pc, Word* /*r*/, vm::CallFrame* frame, Word word, double real) {
  const Resumption next = watch(pc, frame);
  AVM2_TAIL_CALL(next.pc->handler, next.pc, next.frame->registers, next.frame, word, real);
}

}  // namespace

void start_watching(Code& cold) {
  if (std::exchange(cold.runs_to_watch, kMostRunsOfEach * cold.instructions.size()) != 0) return;
  if (cold.feedback == nullptr) cold.feedback = vm::runtime().keep(vm::create_array<Feedback>(cold.origins.size()));
  for (Instruction& instruction : cold.instructions) instruction.handler = handle_watched;
}

void stop_watching(Code& cold) {
  if (std::exchange(cold.runs_to_watch, 0) == 0) return;
  for (std::size_t i = 0; i < cold.origins.size(); ++i) cold.instructions[i].handler = handler_of(cold.origins[i].step);
}

}  // namespace avm2::interp::registers
