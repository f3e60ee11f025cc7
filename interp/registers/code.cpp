#include "interp/registers/code.h"

#include "vm/conversions.h"

namespace avm2::interp::registers {
namespace {

void stop(const Instruction* /*pc*/, Word* /*registers*/, vm::CallFrame* /*frame*/, double /*accumulator*/) {}

const Instruction* land(const vm::CallFrame& frame, Value exception) {
  const Code& code = *static_cast<const Code*>(frame.routine->code);
  const Origin& origin = code.origin_of(frame.position);
  if (origin.locals == nullptr) return nullptr;
  const std::optional<std::size_t> handler = find_handler(*frame.routine->method, origin.offset, exception);
  if (!handler) return nullptr;

  const Landing& landing = code.landings[*handler];
  Word& thrown = frame.registers[code.exception_register];
  if (code.is_erased) {
    thrown = vm::coerce(exception, *frame.routine->method->catches()[*handler].caught).bits();
  } else {
    convert_locals(*origin.locals, landing.frame->locals, frame.registers);
    thrown = unbox(exception, vm::representation_of(*landing.frame->stack[0].facts.type));
  }
  return landing.start;
}

}  // namespace

void convert_locals(const verifier::Locals& from, const verifier::Locals& to, Word* registers) {
  from.for_each_difference(to, [&](std::uint32_t index) {
    const vm::Representation held = vm::representation_of(*from[index].facts.type);
    const vm::Representation wanted = vm::representation_of(*to[index].facts.type);
    if (held != wanted) registers[index] = unbox(box(registers[index], held), wanted);
  });
}

const Instruction& call_from_cpp() {
  static constexpr std::array<Instruction, 2> kCall{Instruction{.flag = 1}, Instruction{.handler = stop}};
  return kCall[0];
}

const Instruction* unwind(Value exception) {
  for (vm::CallFrame*& frame = vm::runtime().stack.top;; --frame) {
    if (const Instruction* handler = land(*frame, exception)) return handler;
    if (frame->call == &call_from_cpp()) return nullptr;
  }
}

}  // namespace avm2::interp::registers
