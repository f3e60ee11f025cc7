// The checked machine's instructions on names, scopes and objects.
#include "interp/checked/machine.h"
#include "interp/operands.h"
#include "vm/objects/elements.h"
#include "vm/objects/enumeration.h"
#include "vm/objects/properties.h"
#include "vm/objects/scope_object.h"

namespace avm2::interp::checked {
namespace {

using vm::PropertyCache;

void check_table_index(abc::Index index, std::size_t size, ErrorCode error) {
  if (index >= size) reject(error, {std::to_string(index), std::to_string(size)});
}

void check_operand(const verifier::Module& module, const abc::Instruction& in) {
  using abc::Operands;
  const abc::File& file = *module.file;
  const Operands kind = in.info().operands;
  if (kind == Operands::Name || kind == Operands::NameAndCount) check_pool_index(in.first, file.names.size());
  if (kind == Operands::String) check_pool_index(in.first, file.strings.size());
  if (kind == Operands::Class) check_table_index(in.first, file.classes.size(), ErrorCode::ClassIndex);
  if (kind == Operands::Method || kind == Operands::MethodAndCount) {
    check_table_index(in.first, file.methods.size(), ErrorCode::MethodIndex);
  }
  if (in.op == Op::CallMethod) reject(ErrorCode::IllegalEarlyBinding, {"*"});
  if (in.op == Op::NewFunction && module.method(in.first).role != verifier::Role::Function) {
    reject(ErrorCode::CorruptAbc);
  }
  if ((in.op == Op::GetLex || in.op == Op::FindDef) && module.name(in.first).stack_parts() != 0) {
    reject(ErrorCode::IllegalNameForOpcode, {std::string(in.info().mnemonic), to_string(module.name(in.first))});
  }
}

}  // namespace

Site& Machine::make_site(Step& step) {
  check_operand(code_.module, step.in);
  step.operands = operand_count(code_.module, step.in);
  step.site = Site::create(code_.method, step.in);
  return *step.site;
}

const Type& Machine::type_of(Step& step) {
  check_operand(code_.module, step.in);
  step.type = &type_operand(code_.module, step.in);
  return *step.type;
}

void Machine::evaluate(Step& step) {
  const Site& site = site_of(step);
  const Value result = interp::evaluate(site, pop(step.operands), scopes());
  if (step.in.info().pushes != 0) push(result);
}

void Machine::get_property(Step& step) {
  PropertyCache& cache = site_of(step).property;
  Value result;
  if (cache.name().stack_parts() == 0) {
    const Value object = pop();
    const PropertyCache::Entry* entry = cache.find(object);
    const bool is_hit = entry != nullptr && PropertyCache::try_get(*entry, *object.as<vm::Object>(), result);
    push(is_hit ? result : cache.get(object));
  } else if (vm::names_index(cache.name())) {
    const Args operands = pop(2);
    const bool is_hit = vm::try_get_index(operands[0], vm::quick_index(operands[1]), result);
    push(is_hit ? result : vm::get_element(operands[0], cache.name(), operands[1]));
  } else {
    evaluate(step);
  }
}

void Machine::set_property(Step& step) {
  PropertyCache& cache = site_of(step).property;
  if (cache.name().stack_parts() == 0) {
    const Args operands = pop(2);
    const PropertyCache::Entry* entry = cache.find(operands[0]);
    if (entry == nullptr || !PropertyCache::try_set(*entry, *operands[0].as<vm::Object>(), operands[1])) {
      cache.set(operands[0], operands[1]);
    }
  } else if (vm::names_index(cache.name())) {
    const Args operands = pop(3);
    if (!vm::try_set_index(operands[0], vm::quick_index(operands[1]), operands[2])) {
      vm::set_element(operands[0], cache.name(), operands[1], operands[2], step.site->initializer());
    }
  } else {
    evaluate(step);
  }
}

void Machine::call_property(Step& step) {
  PropertyCache& cache = site_of(step).property;
  if (cache.name().stack_parts() != 0 || step.in.op == Op::CallPropLex) return evaluate(step);
  const Args operands = pop(step.operands);
  const Value result = step.in.op == Op::ConstructProp
                           ? vm::construct(cache.constructor(operands[0]), operands.subspan(1))
                           : cache.call(operands[0], operands.subspan(1));
  if (step.in.op != Op::CallPropVoid) push(result);
}

void Machine::find_property(Step& step) {
  const Site& site = site_of(step);
  if (site.name().stack_parts() != 0) return evaluate(step);
  push(site.search->find(scopes(), step.in.op != Op::FindProperty));
  if (step.in.op == Op::GetLex) get_property(step);
}

// This machine binds names late, and so may come to another value than the verifier did. A closure would trust it.
void Machine::confirm_scope(Value scope, const verifier::Facts& proven) {
  const auto fits = [&](const Type* type) { return vm::is_type(scope, *type); };
  if (fits(proven.type) && (proven.classes == nullptr || std::ranges::any_of(*proven.classes, fits))) return;
  reject(ErrorCode::OperandType, {to_string(vm::type_of(scope)), to_string(*proven.type)});
}

void Machine::use_scope(const abc::Instruction& in) {
  if (in.op == Op::PopScope) {
    if (scope_depth_ == 0) reject(ErrorCode::ScopeUnderflow);
    --scope_depth_;
  } else if (in.op == Op::GetScopeObject) {
    if (in.first >= scope_depth_) reject(ErrorCode::ScopeIndex, {std::to_string(in.first)});
    push(scopes_[in.first]);
  } else if (in.op == Op::GetOuterScope) {
    const std::size_t depth = vm::depth_of(outer_);
    if (in.first >= depth) reject(ErrorCode::ScopeIndex, {std::to_string(in.first)});
    push(vm::step_outward(*outer_, depth - 1 - in.first).value);
  } else if (in.op == Op::GetGlobalScope) {
    push(scopes().global());
  } else {
    if (scope_depth_ == code_.max_scopes) reject(ErrorCode::ScopeOverflow);
    scopes_[scope_depth_] = pop();
    if (scopes_[scope_depth_].is_nullish()) vm::throw_nullish(scopes_[scope_depth_]);
    if (!code_.proven_scopes.empty()) confirm_scope(scopes_[scope_depth_], code_.proven_scopes.at(in.offset));
    is_with_[scope_depth_++] = in.op == Op::PushWith;
  }
}

void Machine::create(Step& step) {
  const abc::Instruction& in = step.in;
  const verifier::Method& method = code_.method;
  if (in.op == Op::NewObject) {
    push(vm::new_object(pop(in.argument_count()), site_of(step).literal_shape));
  } else if (in.op == Op::NewArray) {
    push(vm::Array::create(pop(in.first)));
  } else if (in.op == Op::NewFunction) {
    Site& site = site_of(step);
    if (site.function == nullptr) site.function = Routine::create(code_.module.method(in.first), nullptr, nullptr);
    // In Flash a function that makes itself captures no more than it has already.
    push(vm::Function::create(*site.function, site.function->method == &method ? outer_ : scopes().capture()));
  } else {
    const bool exists = in.op == Op::NewCatch ? in.first < method.catches().size() : method.activation != nullptr;
    if (!exists) reject(ErrorCode::ActivationWithoutFlag);
    push(vm::new_scope_object(
        vm::scope_shape(in.op == Op::NewCatch ? *method.catches()[in.first].scope : *method.activation)));
  }
}

void Machine::has_next(const abc::Instruction& in) {
  Value object = local(in.first);
  std::int32_t cursor = vm::to_int32(local(in.second));
  const bool has_more = vm::advance(object, cursor);
  local(in.first) = object;
  local(in.second) = Value::integer(cursor);
  push(Value::boolean(has_more));
}

}  // namespace avm2::interp::checked
