#include "interp/registers/semantics_calls.h"

#include "interp/checked/engine.h"
#include "interp/optimizer/facts.h"
#include "interp/registers/engine.h"
#include "interp/registers/probe.h"
#include "vm/objects/refusals.h"

namespace avm2::interp::registers {
namespace {

Args arguments_of(const Cpu& cpu) { return cpu.range().subspan(1); }

// Runs any routine on boxed arguments. Only a native's call recurses in C++.
Flow call_late(Cpu& cpu, Routine& routine, Value receiver, vm::Function* callee) {
  const Args args = arguments_of(cpu);
  if (routine.code != nullptr && !routine.parameters().accepts(args.size())) {
    return raise(cpu, vm::argument_count_error(routine, args.size()));
  }
  if (routine.native != nullptr) return cpu.set(vm::invoke(routine, receiver, args));
  const Code& code = RegisterEngine::code_of(routine);
  if (!cpu.has_room_for_call()) vm::throw_stack_overflow();
  Word* words = cpu.r + cpu.pc->c;
  words[0] = receiver.bits();
  bind_arguments(routine, callee, words, args.size());
  cpu.frame[1].callee = callee;
  return cpu.enter(routine, receiver.bits(), code.bound_entry);
}

Flow call_function(Cpu& cpu, vm::Function& function, Value receiver) {
  return call_late(cpu, *function.routine, function.receiver_for(receiver), &function);
}

vm::Scopes scopes_of(const Cpu& cpu) {
  const Site& site = cpu.pc->data<Site>();
  return {cpu.frame->scope(), cpu.range().first(site.scope_count), site.is_with, site.receiver_type};
}

// For what happens between a call and its callee's first instruction. The caller's frame holds the arguments, and
// takes the blame for errors.
std::size_t back_out_of_call(const Cpu& cpu) {
  vm::runtime().stack.top = cpu.frame - 1;
  return static_cast<const Instruction*>(cpu.frame->call)->count - 1;
}

}  // namespace

Flow raise(Cpu& cpu, Value exception) {
  const Instruction* handler = unwind(exception);
  if (handler == nullptr) vm::throw_value(exception);
  cpu.frame = vm::runtime().stack.top;
  return cpu.jump(handler);
}

Flow EndOfStream::slow(Cpu& cpu) {
  const auto error = [&] {
    const vm::NativeCall call(cpu.pc->data<Routine>());  // For the error's stack trace.
    return vm::end_of_data_error();
  };
  return raise(cpu, error());
}

Flow SetByte::slow(Cpu& cpu) {
  vm::set_element(cpu.get<Value, B>(), key_operand<Word>(cpu), Value::integer(cpu.get<std::int32_t, A>()));
  return Flow::Next;
}

Flow GetProperty::slow(Cpu& cpu) {
  const auto object = cpu.get<Value, B>();
  if (object.is_nullish()) return NullCheck::slow(cpu);
  Site& site = cpu.pc->data<Site>();
  const vm::PropertyCache::Entry* entry = site.property.find(object);
  if (entry != nullptr && entry->access == vm::PropertyCache::Access::Accessor) {
    return call_late(cpu, *entry->routine, object, nullptr);
  }
  if (vm::Error* error = std::exchange(site.has_thrown, true) ? vm::refusal_to_read(object, site.name()) : nullptr) {
    return raise(cpu, error);
  }
  cpu.set(site.property.get(object));
  site.has_thrown = false;
  return Flow::Next;
}

Flow SetProperty::slow(Cpu& cpu) {
  const auto object = cpu.get<Value, B>();
  if (object.is_nullish()) return NullCheck::slow(cpu);
  Site& site = cpu.pc->data<Site>();
  if (vm::Error* error = std::exchange(site.has_thrown, true) ? vm::refusal_to_write(object, site.name()) : nullptr) {
    return raise(cpu, error);
  }
  site.property.set(object, cpu.get<Value, A>());
  site.has_thrown = false;
  return Flow::Next;
}

Flow CallInterface::slow(Cpu& cpu) {
  if (cpu.get<Value, B>().is_nullish()) return NullCheck::slow(cpu);
  cpu.pc->data<Site>().property.learn_routine(cpu.get<Value, B>(), cpu.pc->x != 0);
  if (!cpu.has_room_for_call()) vm::throw_stack_overflow();
  return run(cpu);
}

Flow CallProperty::slow(Cpu& cpu) {
  const auto object = cpu.get<Value, B>();
  if (object.is_nullish()) return NullCheck::slow(cpu);
  Site& site = cpu.pc->data<Site>();
  const auto [method, function] = site.property.find_callee(object);
  if (method != nullptr) return call_late(cpu, *method, object, nullptr);
  if (function != nullptr) return call_function(cpu, *function, object);
  return cpu.set(vm::call_property(object, site.name(), arguments_of(cpu)));
}

Flow CallValue::slow(Cpu& cpu) {
  const auto callee = cpu.get<Value, B>();
  const auto receiver = cpu.get<Value, C>();
  auto* function = vm::cast<vm::Function>(callee);
  if (function != nullptr) return call_function(cpu, *function, receiver);
  if (vm::Error* error = vm::refusal_to_call(callee)) return raise(cpu, error);
  return cpu.set(vm::call(callee, receiver, arguments_of(cpu)));
}

Flow New::slow(Cpu& cpu) {
  const auto* class_object = cpu.get<vm::ClassObject*, B>();
  if (class_object == nullptr) vm::throw_error(vm::kTypeError, abc::ErrorCode::ConstructNonConstructor);
  if (!cpu.has_room_for_call()) vm::throw_stack_overflow();
  const vm::VTable& vtable = *class_object->instances;
  return cpu.enter(*vtable.initializer, word_of(vm::instantiate(*vtable.shape)), vtable.initializer->entry);
}

Flow Construct::slow(Cpu& cpu) {
  const auto callee = cpu.get<Value, B>();
  Word& made = cpu.r[cpu.pc->k];
  auto* function = vm::cast<vm::Function>(callee);
  if (function != nullptr && !function->is_method() && function->instance_shape().prototype != nullptr) {
    made = word_of(vm::instantiate(function->instance_shape()));
    return call_late(cpu, *function->routine, Value::from_bits(made), function);
  }
  made = Value::null().bits();
  const auto* class_object = vm::cast<vm::ClassObject>(callee);
  if (class_object == nullptr || class_object->native != nullptr) {
    return cpu.set(vm::construct(callee, arguments_of(cpu)));
  }
  const vm::VTable& vtable = *class_object->instances;
  return call_late(cpu, *vtable.initializer, vm::instantiate(*vtable.shape), nullptr);
}

Flow Throw::slow(Cpu& cpu) { return raise(cpu, cpu.get<Value, B>()); }

Flow NewObject::slow(Cpu& cpu) {
  return cpu.set(vm::new_object({cpu.range().data(), cpu.pc->x}, cpu.pc->data<Site>().literal_shape));
}

Flow NewArray::slow(Cpu& cpu) { return cpu.set(vm::Array::create({cpu.range().data(), cpu.pc->x})); }

Flow NewFunction::slow(Cpu& cpu) {
  return cpu.set(vm::Function::create(*cpu.pc->data<Site>().function, scopes_of(cpu).capture()));
}

Flow FindProperty::slow(Cpu& cpu) {
  const Site& site = cpu.pc->data<Site>();
  return cpu.set(site.search->find(scopes_of(cpu), site.in.op != Op::FindProperty));
}

Flow ArgumentArray::slow(Cpu& cpu) {
  auto& site = cpu.pc->data<ArgumentSite>();
  return cpu.set(site.fill(cpu.get<vm::Function*, B>(), cpu.r + cpu.pc->c, cpu.pc->count - 1, *cpu.frame));
}

Flow Evaluate::slow(Cpu& cpu) {
  return cpu.set(evaluate(cpu.pc->data<Site>(), cpu.range().subspan(cpu.pc->x), scopes_of(cpu)));
}

Flow FillArguments::slow(Cpu& cpu) {
  const std::size_t count = back_out_of_call(cpu);
  Routine& routine = *cpu.frame->routine;
  if (cpu.pc->k == 0) {
    complete_arguments(routine, cpu.frame->callee, cpu.r, count);
    return Flow::Next;
  }
  const vm::Array* array = cpu.pc->data<ArgumentSite>().fill(cpu.frame->callee, cpu.r, count, *cpu.frame);
  routine.parameters().fill_defaults(cpu.r + 1, count);
  cpu.r[1 + routine.parameters().list.size()] = word_of(array);
  return Flow::Next;
}

Flow InheritXmlNamespace::slow(Cpu& cpu) {
  inherit_xml_namespace(*cpu.frame);
  return Flow::Next;
}

Flow ConvertLocals::slow(Cpu& cpu) {
  const auto& [from, to] = cpu.pc->data<LocalsConversion>();
  convert_locals(from, to, cpu.r);
  return Flow::Next;
}

Flow PassProbe::slow(Cpu& cpu) {
  const auto& [counter, claims] = cpu.pc->data<const Probe>();
  if (counter != nullptr) ++*counter;
  RegisterEngine::current().burn_fuel();
  if (claims == nullptr) return Flow::Next;
  const Placement* placement = placement_of(*cpu.frame);
  if (placement == nullptr) {
    audit(*claims, *cpu.frame);
  } else {
    audit_optimized(*claims, *placement->exit, *cpu.frame);
  }
  return Flow::Next;
}

Flow Confirm::slow(Cpu& cpu) {
  optimizer::confirm(cpu.pc->data<const optimizer::Facts>(), cpu.get<Word, B>(), *placement_of(*cpu.frame)->place);
  return Flow::Next;
}

Flow Tick::slow(Cpu& cpu) {
  vm::runtime().heed_interrupt();
  Gate& gate = cpu.pc->data<Gate>();
  RegisterEngine::current().tiers().open(gate, *cpu.frame);
  return gate.entry != nullptr ? cpu.jump(gate.entry) : Flow::Next;
}

Flow Leave::slow(Cpu& cpu) {
  const Instruction* cold = RegisterEngine::current().tiers().leave(*placement_of(*cpu.frame)->exit);
  cpu.frame = vm::runtime().stack.top;
  return cpu.jump(cold);
}

Flow Translate::slow(Cpu& cpu) {
  back_out_of_call(cpu);
  Routine& routine = *cpu.frame->routine;
  RegisterEngine::code_of(routine);
  return cpu.jump(static_cast<const Instruction*>(routine.entry));
}

Flow RunBytecode::slow(Cpu& cpu) {
  const Routine& routine = *cpu.frame->routine;
  const Word receiver = cpu.r[0];
  try {
    const Value result = checked::run_in(*cpu.frame, *cold_code_of(routine).bytecode, RegisterEngine::current());
    const bool is_constructor = routine.method->role == verifier::Role::Constructor;
    cpu.r[0] =
        is_constructor ? receiver : unbox(result, vm::representation_of(*routine.resolved_parameters->result_type));
    return Flow::Next;
  } catch (const vm::Thrown&) {
    cpu.frame->position = cpu.pc;  // The machine left one of its own, which unwinding would misread.
    throw;
  }
}

Flow EnterNative::slow(Cpu& cpu) {
  const std::size_t count = back_out_of_call(cpu);
  Routine& routine = *cpu.frame->routine;
  Word* words = cpu.r;
  cpu.leave();  // First, since the frame is reused if the native calls back.
  const Word receiver = words[0];
  routine.parameters().fill_defaults(words + 1, count);
  const Word result = vm::call_native(routine, words, static_cast<std::uint32_t>(count));
  return resume_caller(cpu, routine.method->role == verifier::Role::Constructor ? receiver : result);
}

}  // namespace avm2::interp::registers
