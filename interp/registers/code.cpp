#include "interp/registers/code.h"

#include "interp/registers/exit.h"
#include "interp/registers/operands.h"
#include "vm/conversions.h"

namespace avm2::interp::registers {
namespace {

void stop(const Instruction* /*pc*/, Word* /*registers*/, vm::CallFrame* /*frame*/, Word /*word*/, double /*real*/) {}

std::optional<std::size_t> handler_at(const Routine& routine, const void* position, Value exception) {
  const Origin& origin = cold_code_of(routine).origin_of(position);
  return origin.locals != nullptr ? find_handler(*routine.method, origin.offset, exception) : std::nullopt;
}

// Handlers are only in cold code, so a unit gives way to that if one of the calls that it stands for will catch.
// False if none will.
bool make_cold_to_catch(const Placement& placement, Value exception) {
  if (placement.exit == nullptr) return false;
  for (const vm::LogicalFrame* call = placement.place; call != nullptr; call = call->caller) {
    if (!handler_at(*call->routine, call->position, exception)) continue;
    restore_cold_frames(*placement.exit);
    return true;
  }
  return false;
}

// In the top frame, which may become several.
const Instruction* land(Value exception) {
  const Placement* placement = placement_of(*vm::runtime().stack.top);
  if (placement != nullptr && !make_cold_to_catch(*placement, exception)) return nullptr;
  const vm::CallFrame& frame = *vm::runtime().stack.top;
  const std::optional<std::size_t> handler = handler_at(*frame.routine, frame.position, exception);
  if (!handler) return nullptr;

  const Code& code = cold_code_of(*frame.routine);
  const Landing& landing = code.landings[*handler];
  Word& thrown = frame.registers[code.exception_register];
  if (code.is_erased) {
    thrown = vm::coerce(exception, *frame.routine->method->catches()[*handler].caught).bits();
  } else {
    convert_locals(*code.origin_of(frame.position).locals, landing.frame->locals, frame.registers);
    thrown = unbox(exception, vm::representation_of(*landing.frame->stack[0].facts.type));
  }
  return landing.start;
}

}  // namespace

const Code* unit_of(const vm::CallFrame& frame) {
  if (!frame.routine->is_optimized) return nullptr;
  const std::vector<const Code*>& units = cold_code_of(*frame.routine).units;
  const auto found =
      std::find_if(units.rbegin(), units.rend(), [&](const Code* unit) { return unit->has(frame.position); });
  return found != units.rend() ? *found : nullptr;
}

const Placement* placement_of(const vm::CallFrame& frame) {
  const Code* unit = unit_of(frame);
  return unit != nullptr ? &unit->placements[unit->index_of(frame.position)] : nullptr;
}

void convert_locals(const verifier::Locals& from, const verifier::Locals& to, Word* registers) {
  for_each_converted(from, to, [&](Register local, vm::Representation held, vm::Representation wanted) {
    registers[local] = unbox(box(registers[local], held), wanted);
  });
}

const Instruction& call_from_cpp() {
  static constexpr std::array<Instruction, 2> kCall{Instruction{.flag = 1}, Instruction{.handler = stop}};
  return kCall[0];
}

const Instruction* unwind(Value exception) {
  for (vm::CallFrame*& frame = vm::runtime().stack.top;; --frame) {
    if (const Instruction* handler = land(exception)) return handler;
    if (frame->call == &call_from_cpp()) return nullptr;
  }
}

}  // namespace avm2::interp::registers
