#include "interp/checked/engine.h"

#include "interp/checked/machine.h"

namespace avm2::interp::checked {

Value CheckedEngine::run(Routine& routine, Value receiver, Args args, vm::Function* callee) {
  vm::Runtime& runtime = vm::runtime();
  runtime.check_native_stack();
  burn_fuel();
  if (routine.code == nullptr) routine.code = &code_.emplace_back(routine, coverage_);
  Code& code = *static_cast<Code*>(routine.code);

  const StackMark mark;
  vm::CallFrame& frame = push_frame(routine, callee, receiver, args);
  const vm::Parameters& parameters = routine.parameters();
  auto* locals = reinterpret_cast<Value*>(frame.registers);
  for (std::size_t i = 0; i < parameters.list.size(); ++i) {
    locals[1 + i] = box(frame.registers[1 + i], parameters.list[i].representation);
  }
  const std::size_t set = 1 + parameters.list.size() + (parameters.takes_array ? 1 : 0);
  std::fill(locals + set, locals + code.local_count, Value::undefined());
  if (code.method.declaration->has(abc::Method::SetsDxns)) inherit_xml_namespace(frame);
  return Machine(*this, code, frame).run();
}

abc::Offset CheckedEngine::offset_of(const Routine& /*routine*/, const void* position) const {
  return static_cast<const Step*>(position)->in.offset;
}

}  // namespace avm2::interp::checked
