#include "interp/registers/engine.h"

#include "interp/checked/engine.h"
#include "interp/stopwatch.h"
#include "interp/translator/translate.h"

namespace avm2::interp::registers {

RegisterEngine::RegisterEngine(EngineOptions options)
    : options_(std::move(options)),
      translate_{.handler = handler_of({Opcode::Translate})},
      enter_native_{.handler = handler_of({Opcode::EnterNative})} {}

void RegisterEngine::adopt(Routine& routine) {
  routine.entry = routine.native != nullptr ? &enter_native_ : &translate_;
}

const verifier::VerifiedMethod& RegisterEngine::verify(const verifier::Method& method) {
  if (method.module->id >= is_verified_.size()) is_verified_.resize(method.module->id + 1);
  std::vector<bool>& of_module = is_verified_[method.module->id];
  of_module.resize(method.module->file->methods.size());
  if (!of_module[method.index] && !method.module->is_system) {
    of_module[method.index] = true;
    ++statistics.methods_verified;
    if (options_.before_verifying) options_.before_verifying(method);
  }
  const Stopwatch stopwatch(statistics_for(method).seconds_verifying);
  return vm::linking([&]() -> auto& { return vm::runtime().domain.verify(method); });
}

void RegisterEngine::prepare(Routine& routine) {
  body_of(routine);
  const verifier::VerifiedMethod& verified = verify(*routine.method);
  // The code must get the scopes that it was verified for.
  if (routine.method->role != verifier::Role::Function &&
      vm::depth_of(routine.scope) != verified.outer_scopes().size()) {
    vm::throw_error(vm::kVerifyError, abc::ErrorCode::UnknownScope, {to_string(*routine.method)});
  }
  Statistics& counts = statistics_for(*routine.method);
  const Stopwatch stopwatch(counts.seconds_translating);
  Code& code = code_.emplace_back(translator::translate(verified, routine, options_, counts));
  routine.code = &code;
  routine.register_count = code.register_count;
  routine.entry = code.instructions.data();
}

Value RegisterEngine::run(Routine& routine, Value receiver, Args args, vm::Function* callee) {
  vm::runtime().check_native_stack();
  const Instruction* pc = code_of(routine).bound_entry;
  const StackMark mark;
  vm::CallFrame& frame = push_frame(routine, callee, receiver, args);
  frame.call = &call_from_cpp();
  const Word* result = frame.registers;
  for (;;) {
    try {
      interpret(pc, *vm::runtime().stack.top);
      return Value::from_bits(*result);
    } catch (const vm::Thrown& thrown) {
      pc = unwind(thrown.value);
      if (pc == nullptr) throw;
    }
  }
}

abc::Offset RegisterEngine::offset_of(const Routine& routine, const void* position) const {
  if (routine.code == nullptr) return 0;  // A program can be stopped before a call has got anywhere.
  const Code& cold = cold_code_of(routine);
  if (cold.has(position)) return cold.origin_of(position).offset;
  return cold.bytecode != nullptr ? checked::offset_of(position) : 0;
}

const vm::LogicalFrame* RegisterEngine::inlined_call(const vm::CallFrame& frame) const {
  const Placement* placement = placement_of(frame);
  return placement != nullptr ? placement->place : nullptr;
}

}  // namespace avm2::interp::registers
