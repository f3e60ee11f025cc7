// Calls, returns and the making of objects. The slow paths are in semantics_calls.cpp.
//
// A bound call passes its arguments coerced to the parameters' types, which overriding cannot change, and any further
// ones boxed. The callee fills in its own defaults. Every constructor returns its receiver.
#pragma once

#include "interp/registers/code.h"
#include "interp/registers/semantics_access.h"
#include "interp/registers/semantics_branches.h"
#include "interp/registers/semantics_bytes.h"
#include "interp/registers/semantics_enumeration.h"
#include "interp/registers/tiers.h"
#include "vm/calls/native_call.h"
#include "vm/objects/scope_object.h"

namespace avm2::interp::registers {

struct BoundCall {
  static Flow slow(Cpu& /*cpu*/) { vm::throw_stack_overflow(); }
};

template <Source kReceiver>
struct CallDirect : BoundCall {
  static Flow run(Cpu& cpu) {
    auto& routine = cpu.pc->data<Routine>();
    return cpu.has_room_for_call() ? cpu.enter(routine, cpu.get<Word, kReceiver>(), routine.entry) : Flow::Slow;
  }
};

struct CallVirtual {
  static Flow run(Cpu& cpu) {
    const auto* receiver = cpu.get<vm::Cell*, B>();
    if (receiver == nullptr || !cpu.has_room_for_call()) return Flow::Slow;
    Routine& routine = *receiver->shape->methods[cpu.pc->k];
    return cpu.enter(routine, word_of(receiver), routine.entry);
  }
  static Flow slow(Cpu& cpu) { return cpu.get<Value, B>().is_null() ? NullCheck::slow(cpu) : BoundCall::slow(cpu); }
};

struct CallInterface {
  static Flow run(Cpu& cpu) {
    const vm::PropertyCache::Entry* entry = cpu.pc->data<Site>().property.find(cpu.get<Value, B>());
    if (entry == nullptr || !cpu.has_room_for_call()) return Flow::Slow;
    return cpu.enter(*entry->routine, cpu.get<Word, B>(), entry->routine->entry);
  }
  static Flow slow(Cpu& cpu);
};

struct CallFunction : BoundCall {
  static Flow run(Cpu& cpu) {
    if (!cpu.has_room_for_call()) return Flow::Slow;
    auto& routine = cpu.pc->data<Routine>();
    cpu.frame[1].callee = cpu.get<vm::Function*, B>();
    return cpu.enter(routine, cpu.r[cpu.pc->c], routine.entry);
  }
};

struct CallNative {
  static Flow slow(Cpu& cpu) {
    return cpu.set(vm::call_native(cpu.pc->data<Routine>(), cpu.r + cpu.pc->c, cpu.get<std::uint32_t, X>()));
  }
};

// On failure the arguments are boxed again, and the slow path is none the wiser.
[[gnu::always_inline]] inline bool try_coerce_arguments(std::span<const vm::Parameters::Parameter> list, Word* words) {
  std::size_t done = 0;
  while (done < list.size() && vm::coerce_quickly(Value::from_bits(words[done]), *list[done].type, words[done])) ++done;
  if (done == list.size()) return true;
  while (done-- > 0) words[done] = box(words[done], list[done].representation).bits();
  return false;
}

// Enters a routine that has run before, and has been given just one boxed argument for each parameter.
[[gnu::always_inline]] inline Flow enter_late(Cpu& cpu, Routine& routine, Value receiver, vm::Function* callee) {
  const auto* code = static_cast<const Code*>(routine.code);
  if (code == nullptr || code->exact_count != cpu.pc->count || !cpu.has_room_for_call()) return Flow::Slow;
  if (!try_coerce_arguments(code->typed_parameters, cpu.r + cpu.pc->c + 1)) return Flow::Slow;
  cpu.frame[1].callee = callee;
  return cpu.enter(routine, receiver.bits(), code->bound_entry);
}

[[gnu::always_inline]] inline Flow enter_function(Cpu& cpu, Value callee, Value receiver) {
  auto* function = vm::cast<vm::Function>(callee);
  if (function == nullptr || function->scope == nullptr) return Flow::Slow;  // Finding its global object may allocate.
  return enter_late(cpu, *function->routine, function->receiver_for(receiver), function);
}

struct CallProperty {
  static Flow run(Cpu& cpu) {
    const auto object = cpu.get<Value, B>();
    const vm::PropertyCache::Entry* entry = cpu.pc->data<Site>().property.find(object);
    if (entry == nullptr) return Flow::Slow;
    if (entry->access == vm::PropertyCache::Access::Method) return enter_late(cpu, *entry->routine, object, nullptr);
    Value callee;
    const bool is_read = vm::PropertyCache::try_get(*entry, *object.as<vm::Object>(), callee);
    return is_read ? enter_function(cpu, callee, object) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu);
};

struct CallValue {
  static Flow run(Cpu& cpu) { return enter_function(cpu, cpu.get<Value, B>(), cpu.get<Value, C>()); }
  static Flow slow(Cpu& cpu);
};

struct Allocate {
  static Flow run(Cpu& cpu) {
    const auto& layout = *cpu.get<const vm::Layout*, X>();
    void* memory = vm::heap::take(vm::heap::scanned_lists, layout.size);
    return memory != nullptr ? cpu.set(vm::initialize_object(memory, cpu.pc->data<vm::Shape>(), layout)) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) { return cpu.set(vm::instantiate(cpu.pc->data<vm::Shape>())); }
};

struct New {
  static Flow run(Cpu& cpu) {
    const auto* class_object = cpu.get<vm::ClassObject*, B>();
    if (class_object == nullptr || !cpu.has_room_for_call()) return Flow::Slow;
    const auto& layout = cpu.pc->data<const vm::Layout>();
    void* memory = vm::heap::take(vm::heap::scanned_lists, layout.size);
    if (memory == nullptr) return Flow::Slow;
    const vm::VTable& vtable = *class_object->instances;
    vm::Object* object = vm::initialize_object(memory, *vtable.shape, layout);
    return cpu.enter(*vtable.initializer, word_of(object), vtable.initializer->entry);
  }
  static Flow slow(Cpu& cpu);
};

struct GetConstructor {
  static Flow slow(Cpu& cpu) { return cpu.set(cpu.pc->data<Site>().property.constructor(cpu.get<Value, B>())); }
};

struct Construct {
  static Flow slow(Cpu& cpu);
};

struct FinishConstruct {
  static Flow run(Cpu& cpu) {
    const auto result = cpu.get<Value, B>();
    const auto made = cpu.get<Value, C>();
    return cpu.set(made.is_null() || result.is_null() || vm::cast<vm::Object>(result) != nullptr ? result : made);
  }
};

inline Flow resume_caller(Cpu& cpu, Word result) {
  cpu.set(result);
  return cpu.jump(cpu.pc + 1);
}

template <Representation kHeldAs>
struct Return {
  static Flow run(Cpu& cpu) {
    const auto result = cpu.get<Word, B>();
    cpu.leave();
    if (kHeldAs == Representation::Boxed || cpu.pc->flag == 0) [[likely]] {
      return resume_caller(cpu, result);
    }
    return resume_caller(cpu, box(result, kHeldAs).bits());
  }
};

struct ReturnConstant {
  static Flow run(Cpu& cpu) {
    const Instruction& self = *cpu.pc;
    cpu.leave();
    return resume_caller(cpu, cpu.pc->flag != 0 ? self.k : self.x);
  }
};

struct Instantiate {
  static Flow slow(Cpu& cpu) { return cpu.set(vm::new_scope_object(cpu.pc->data<vm::Shape>())); }
};

struct FillArguments {
  static Flow run(Cpu& cpu) {
    return static_cast<const Instruction*>(cpu.frame->call)->count > cpu.pc->x ? Flow::Next : Flow::Slow;
  }
  static Flow slow(Cpu& cpu);
};

struct Tick {
  static Flow run(Cpu& cpu) {
    Gate& gate = cpu.pc->data<Gate>();
    if (vm::runtime().is_interrupted()) return Flow::Slow;
    if (gate.entry != nullptr) return cpu.jump(gate.entry);
    return --gate.countdown != 0 ? Flow::Next : Flow::Slow;
  }
  static Flow slow(Cpu& cpu);
};

// clang-format off
struct Leave               { static Flow slow(Cpu& cpu); };
struct Confirm             { static Flow slow(Cpu& cpu); };
struct ArgumentArray       { static Flow slow(Cpu& cpu); };
struct Throw               { static Flow slow(Cpu& cpu); };
struct NewObject           { static Flow slow(Cpu& cpu); };
struct NewArray            { static Flow slow(Cpu& cpu); };
struct NewFunction         { static Flow slow(Cpu& cpu); };
struct FindProperty        { static Flow slow(Cpu& cpu); };
struct Evaluate            { static Flow slow(Cpu& cpu); };
struct InheritXmlNamespace { static Flow slow(Cpu& cpu); };
struct ConvertLocals       { static Flow slow(Cpu& cpu); };
struct PassProbe           { static Flow slow(Cpu& cpu); };
struct Translate           { static Flow slow(Cpu& cpu); };
struct RunBytecode         { static Flow slow(Cpu& cpu); };
struct EnterNative         { static Flow slow(Cpu& cpu); };
// clang-format on

}  // namespace avm2::interp::registers
