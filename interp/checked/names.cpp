// The checked machine's instructions that take a name.
#include "interp/checked/machine.h"
#include "vm/elements.h"
#include "vm/properties.h"

namespace avm2::interp::checked {

using vm::PropertyCache;

PropertyCache& Machine::cache_of(Step& step) {
  if (step.property == nullptr) [[unlikely]] {
    check_pool_index(step.in.first, code_.module.file->names.size());
    const vm::Name name = vm::Name::of(code_.module.name(step.in.first));
    const verifier::Method* initializer = step.in.op == Op::InitProperty ? &code_.method : nullptr;
    step.property = vm::runtime().keep(vm::create<PropertyCache>(name, initializer));
  }
  return *step.property;
}

vm::Name Machine::pop_namespace(const vm::Name& name) { return name.takes_namespace ? vm::qualify(name, pop()) : name; }

// The parts may be converted only once the object is known not to be null.
vm::Name Machine::pop_name(Step& step) {
  const vm::Name& declared = cache_of(step).name();
  const Value local_part = declared.takes_local ? pop() : Value();
  const vm::Name name = pop_namespace(declared);
  if (!declared.takes_local) return name;
  if (step.in.family() != abc::Family::FindProperty) push(pop_object());
  return vm::complete_name(name, local_part);
}

void Machine::get_property(Step& step) {
  PropertyCache& cache = cache_of(step);
  Value result;
  if (cache.name().stack_parts() == 0) {
    const Value object = pop();
    const PropertyCache::Entry* entry = cache.find(object);
    const bool is_hit = entry != nullptr && PropertyCache::try_get(*entry, *object.as<vm::Object>(), result);
    push(is_hit ? result : cache.get(object));
  } else if (vm::names_index(cache.name())) {
    const Args operands = pop(2);
    const bool is_hit = cache.name().has_public && vm::try_get_index(operands[0], vm::quick_index(operands[1]), result);
    push(is_hit ? result : vm::get_element(operands[0], cache.name(), operands[1]));
  } else {
    const vm::Name name = pop_name(step);
    push(vm::get_property(pop(), name));
  }
}

void Machine::set_property(Step& step) {
  PropertyCache& cache = cache_of(step);
  const verifier::Method* initializer = step.in.op == Op::InitProperty ? &code_.method : nullptr;
  const Value value = pop();
  if (cache.name().stack_parts() == 0) {
    const Value object = pop();
    const PropertyCache::Entry* entry = cache.find(object);
    if (entry == nullptr || !PropertyCache::try_set(*entry, *object.as<vm::Object>(), value)) cache.set(object, value);
  } else if (vm::names_index(cache.name())) {
    const Args operands = pop(2);
    if (!cache.name().has_public || !vm::try_set_index(operands[0], vm::quick_index(operands[1]), value)) {
      vm::set_element(operands[0], cache.name(), operands[1], value, initializer);
    }
  } else {
    const vm::Name name = pop_name(step);
    vm::set_property(pop(), name, value, initializer);
  }
}

void Machine::call_property(Step& step) {
  PropertyCache& cache = cache_of(step);
  const Args args = pop(step.in.second);
  const bool lexical = step.in.op == Op::CallPropLex;
  Value result;
  if (cache.name().stack_parts() == 0) {
    result = cache.call(pop(), args, lexical);
  } else {
    const vm::Name name = pop_name(step);
    result = vm::call_property(pop(), name, args, lexical);
  }
  if (step.in.op != Op::CallPropVoid) push(result);
}

void Machine::construct_property(Step& step) {
  PropertyCache& cache = cache_of(step);
  const Args args = pop(step.in.second);
  if (cache.name().stack_parts() == 0) {
    push(vm::construct(cache.constructor(pop()), args));
  } else {
    const vm::Name name = pop_name(step);
    push(vm::construct_property(pop(), name, args));
  }
}

void Machine::find_property(Step& step) {
  PropertyCache& cache = cache_of(step);
  const bool strict = step.in.op != Op::FindProperty;
  if (cache.name().stack_parts() != 0) {
    if (step.in.op == Op::GetLex) reject(ErrorCode::IllegalNameForOpcode, {"getlex", to_string(cache.name())});
    return push(vm::find_property(scopes(), pop_name(step), strict));
  }
  if (step.scope == nullptr) step.scope = vm::runtime().keep(vm::create<vm::ScopeCache>(cache.name()));
  push(step.scope->find(scopes(), strict));
  if (step.in.op == Op::GetLex) get_property(step);
}

void Machine::use_name(Step& step) {
  const vm::Name& declared = cache_of(step).name();
  if (step.in.op == Op::FindDef) {
    push(&vm::require_definition(declared));
  } else if (step.in.op == Op::DeleteProperty && declared.takes_local) {
    const Value key = pop();
    const vm::Name name = pop_namespace(declared);
    push(Value::boolean(vm::delete_element(pop(), name, key)));
  } else {
    const vm::Name name = pop_name(step);
    const bool deletes = step.in.op == Op::DeleteProperty;
    push(deletes ? Value::boolean(vm::delete_property(pop(), name)) : vm::get_descendants(pop(), name));
  }
}

void Machine::use_super(Step& step) {
  const Op op = step.in.op;
  const vm::VTable& base = super_vtable(*frame_.routine);
  const Args args = pop(op == Op::SetSuper ? 1 : step.in.argument_count());
  const vm::Name name = op == Op::ConstructSuper ? vm::Name() : pop_name(step);
  const Value object = vm::coerce(pop(), *base.type);
  if (object.is_null()) vm::throw_nullish(object);
  if (op == Op::ConstructSuper) {
    vm::invoke(*base.initializer, object, args);
  } else if (op == Op::SetSuper) {
    vm::set_super(base, object, name, args[0]);
  } else {
    const Value result =
        op == Op::GetSuper ? vm::get_super(base, object, name) : vm::call_super(base, object, name, args);
    if (op != Op::CallSuperVoid) push(result);
  }
}

}  // namespace avm2::interp::checked
