// The checked machine's instructions on scopes, slots, calls and types.
#include "interp/checked/machine.h"
#include "interp/operands.h"
#include "vm/array.h"
#include "vm/enumeration.h"
#include "vm/operators.h"
#include "vm/properties.h"

namespace avm2::interp::checked {
namespace {

Value outer_scope(const vm::Scope* innermost, std::uint32_t index) {
  const std::size_t depth = vm::depth_of(innermost);
  if (index >= depth) reject(ErrorCode::ScopeIndex, {std::to_string(index)});
  return vm::step_outward(*innermost, depth - 1 - index).value;
}

}  // namespace

void Machine::use_scope(const abc::Instruction& in) {
  if (in.op == Op::PopScope) {
    if (scope_depth_ == 0) reject(ErrorCode::ScopeUnderflow);
    --scope_depth_;
  } else if (in.op == Op::GetScopeObject) {
    if (in.first >= scope_depth_) reject(ErrorCode::ScopeIndex, {std::to_string(in.first)});
    push(scopes_[in.first]);
  } else if (in.op == Op::GetOuterScope) {
    push(outer_scope(outer_, in.first));
  } else if (in.op == Op::GetGlobalScope) {
    push(scopes().global());
  } else {
    if (scope_depth_ == code_.max_scopes) reject(ErrorCode::ScopeOverflow);
    scopes_[scope_depth_] = pop_object();
    is_with_[scope_depth_++] = in.op == Op::PushWith;
  }
}

void Machine::use_slot(const abc::Instruction& in) {
  const bool writes = in.family() == abc::Family::SetSlot;
  const Value value = writes ? pop() : Value();
  const Value holder = in.op == Op::GetSlot || in.op == Op::SetSlot ? pop_object() : scopes().global();
  auto* object = vm::cast<vm::Object>(holder);
  const std::size_t count = object != nullptr ? object->shape->vtable->layout->slots.size() : 0;
  if (in.first - 1 >= count) {
    reject(ErrorCode::SlotIndex, {std::to_string(in.first), std::to_string(count), to_string(vm::type_of(holder))});
  }
  if (writes) {
    object->set_slot(in.first - 1, value);
  } else {
    push(object->slot(in.first - 1));
  }
}

const verifier::Method& Machine::method_operand(abc::Index index) {
  const std::size_t count = code_.module.file->methods.size();
  if (index >= count) reject(ErrorCode::MethodIndex, {std::to_string(index), std::to_string(count)});
  return code_.module.method(index);
}

void Machine::call(const abc::Instruction& in) {
  const Args args = pop(in.argument_count());
  const Value first = pop();
  if (in.op == Op::Call) {
    push(vm::call(pop(), first, args));
  } else if (in.op == Op::Construct) {
    push(vm::construct(first, args));
  } else if (in.op == Op::ApplyType) {
    push(&vm::apply_type(first, args));
  } else if (in.op == Op::CallStatic) {
    const verifier::Method& method = method_operand(in.first);
    if (method.owner != nullptr) vm::coerce(first, *method.owner);
    push(vm::invoke(static_callee(method, first), first, args));
  } else {
    reject(ErrorCode::IllegalEarlyBinding, {to_string(vm::type_of(first))});
  }
}

vm::Function* Machine::new_function(Step& step) {
  if (step.function == nullptr) {
    const verifier::Method& method = method_operand(step.in.first);
    if (method.role != verifier::Role::Function) reject(ErrorCode::CorruptAbc);
    step.function = Routine::create(method, nullptr, nullptr);
  }
  return vm::Function::create(*step.function, scopes().capture());
}

Value Machine::new_scope_object(const abc::Instruction& in) {
  const verifier::Method& method = code_.method;
  const bool exists = in.op == Op::NewCatch ? in.first < method.catches().size() : method.activation != nullptr;
  if (!exists) reject(ErrorCode::ActivationWithoutFlag);
  return vm::instantiate(
      vm::scope_shape(in.op == Op::NewCatch ? *method.catches()[in.first].scope : *method.activation));
}

void Machine::create(Step& step) {
  const abc::Instruction& in = step.in;
  if (in.op == Op::NewObject) {
    vm::Shape* unknown = nullptr;
    push(vm::new_object(pop(in.argument_count()), unknown));
  } else if (in.op == Op::NewArray) {
    push(vm::Array::create(pop(in.first)));
  } else if (in.op == Op::NewFunction) {
    push(new_function(step));
  } else if (in.op == Op::NewClass) {
    const std::size_t count = code_.module.file->classes.size();
    if (in.first >= count) reject(ErrorCode::ClassIndex, {std::to_string(in.first), std::to_string(count)});
    const Value base = pop();
    push(vm::new_class(code_.module.class_statics(in.first), base, scopes().capture()));
  } else {
    push(new_scope_object(in));
  }
}

void Machine::enumerate(const abc::Instruction& in) {
  if (in.op == Op::HasNext2) {
    Value object = local(in.first);
    std::int32_t cursor = vm::to_int32(local(in.second));
    const bool has_more = vm::advance(object, cursor);
    local(in.first) = object;
    local(in.second) = Value::integer(cursor);
    return push(Value::boolean(has_more));
  }
  const std::int32_t cursor = vm::to_int32(pop());
  const Value object = pop();
  if (in.op == Op::HasNext) return push(Value::integer(vm::next_cursor(object, cursor)));
  push(in.op == Op::NextName ? vm::name_at(object, cursor) : vm::value_at(object, cursor));
}

const Type& Machine::type_of(Step& step) {
  if (step.type == nullptr) {
    if (step.in.info().operands == abc::Operands::Name)
      check_pool_index(step.in.first, code_.module.file->names.size());
    step.type = &type_operand(code_.module, step.in);
  }
  return *step.type;
}

void Machine::test_type(Step& step) {
  const Op op = step.in.op;
  if (op == Op::InstanceOf || op == Op::In) {
    const Args operands = pop(2);
    const bool holds =
        op == Op::In ? vm::has_element(operands[1], operands[0]) : vm::instance_of(operands[0], operands[1]);
    return push(Value::boolean(holds));
  }
  const Type& type = op == Op::IsType || op == Op::AsType ? type_of(step) : vm::class_operand(pop());
  const Value value = pop();
  const bool holds = vm::is_type(value, type);
  if (step.in.family() == abc::Family::TypeTest) return push(Value::boolean(holds));
  push(holds ? value : Value::null());
}

void Machine::convert(const abc::Instruction& in) {
  if (in.op == Op::Dxns) {
    check_pool_index(in.first, code_.module.file->strings.size());
    return vm::set_default_xml_namespace(vm::runtime().string(*code_.module.symbol(in.first)));
  }
  const Value value = in.family() == abc::Family::CheckObject ? pop_object() : pop();
  if (in.op == Op::DxnsLate) return vm::set_default_xml_namespace(value);
  if (in.op == Op::CheckFilter) vm::check_filter(value);
  push(in.family() == abc::Family::Stringify ? stringify(in.op, value) : value);
}

}  // namespace avm2::interp::checked
