// Scopes, and the making of objects.
#include <algorithm>

#include "interp/translator/oversized.h"
#include "interp/translator/translator.h"
#include "vm/objects/array.h"

namespace avm2::interp::translator {

using Where = verifier::ScopePlace::Kind;

// The value that the facts leave no doubt about, if there is one. Such a scope needs no register.
std::optional<Operand> Translator::implied_by(const verifier::Facts& facts) const {
  if (facts.type == types_.null) return Operand::of(Value::null());
  if (facts.type == types_.undefined) return Operand::of(Value::undefined());
  const bool is_global = facts.type->kind == verifier::TypeKind::Script && facts.not_null;
  // A builtin script may start during a translation, and the answer must not change in the middle of one.
  if (is_global && facts.type->module->is_native) return Operand::of(&vm::runtime().global(*facts.type));
  if (const vm::Object* global = is_global ? vm::runtime().existing_global(*facts.type) : nullptr) {
    return Operand::of(global);
  }
  return facts.is_receiver ? std::optional(Operand::in(receiver_, *types_.any)) : std::nullopt;
}

Operand Translator::scope_operand(std::size_t index) const {
  const verifier::Facts facts = facts_of(frame().scopes[index]);
  Operand operand = implied_by(facts).value_or(Operand::in(scope_register(index), *types_.any));
  operand.facts = facts;
  return operand;
}

void Translator::push_scope() {
  check_not_null(0);
  const std::size_t index = frame().scopes.size() - 1;
  if (!scope_operand(index).is_in(scope_register(index))) return stack_.pop(1);
  stack_.box(0);
  stack_.store(scope_register(index));
}

void Translator::get_outer_scope(std::size_t index) {
  const verifier::Facts facts = facts_of(verified_.outer_scopes()[index]);
  const std::size_t known = vm::depth_of(routine_.scope);
  if (index < known) {
    stack_.push(Operand::of(vm::step_outward(*routine_.scope, known - 1 - index).value));
  } else if (facts.type->kind == verifier::TypeKind::Script) {
    get_script(*facts.type);
  } else {
    stack_.replace(0, {.opcode = Opcode::GetOuterScope, .k = verified_.outer_scopes().size() - 1 - index}, *types_.any);
  }
  stack_[0].facts = facts;
}

void Translator::get_global_scope() {
  if (verified_.outer_scopes().empty()) return stack_.push(scope_operand(0));
  get_outer_scope(0);
}

void Translator::get_script(const Type& script) {
  const verifier::Facts facts{.type = &script, .not_null = true};
  if (const std::optional<Operand> global = implied_by(facts)) {
    stack_.push(*global);
  } else {
    stack_.replace(0, {.opcode = Opcode::GetGlobal, .x = word_of(&script)}, script);
  }
  stack_[0].facts = facts;
}

void Translator::get_scope(const Instruction& in) {
  if (in.op == Op::GetGlobalScope) return get_global_scope();
  if (in.op == Op::GetOuterScope) return get_outer_scope(in.first);
  stack_.push(scope_operand(in.first));
}

void Translator::find_property(const Instruction& in) {
  const verifier::ScopePlace& place = resolution_.scope;
  if (place.kind == Where::Local) return stack_.push(scope_operand(place.index));
  if (place.kind == Where::Outer) return get_outer_scope(place.index);
  if (place.kind == Where::Script) return get_script(*place.script);
  if (in.op == Op::FindDef || module_.name(in.first).stack_parts() != 0) return evaluate(in);
  if (place.kind == Where::Global) {
    get_global_scope();
    stack_.box(0);
    return stack_.replace(1, {.opcode = Opcode::FindGlobal, .b = stack_.use(0), .k = site(in)}, *types_.any);
  }
  stack_.replace(0, with_scopes(Opcode::FindProperty, *Site::create(method_, in)), *types_.any);
}

// Puts the scope stack into its registers, for an instruction that looks at it as it runs.
Line Translator::with_scopes(Opcode opcode, Site& site) {
  const std::vector<verifier::Entry>& scopes = frame().scopes;
  bool* is_with = vm::create_array<bool>(scopes.size());
  for (std::size_t i = 0; i < scopes.size(); ++i) {
    is_with[i] = scopes[i].is_with;
    if (!scope_operand(i).is_in(scope_register(i))) stack_.release(scope_register(i));
    stack_.move(scope_operand(i), scope_register(i));
  }
  site.scope_count = static_cast<std::uint32_t>(scopes.size());
  site.is_with = is_with;
  site.receiver_type = vm::Scopes::receiver_type_of(method_);
  return {.opcode = opcode, .c = scope_register(0), .k = word_of(&site), .count = site.scope_count};
}

void Translator::evaluate(const Instruction& in) {
  const std::uint32_t operands = operand_count(module_, in);
  pass_boxed(operands);
  Site& site = *Site::create(method_, in);
  const bool sees_scopes = in.family() == Family::FindProperty || in.op == Op::NewClass || in.op == Op::GetGlobalSlot ||
                           in.op == Op::SetGlobalSlot;
  const auto end = static_cast<Register>(code_.exception_register + stack_.size());
  const auto first = static_cast<Register>(end - operands);
  Line line = sees_scopes ? with_scopes(Opcode::Evaluate, site)
                          : Line{.opcode = Opcode::Evaluate, .c = first, .k = word_of(&site)};
  line.x = first - line.c;
  line.count = end - line.c;
  if (line.count > registers::Instruction::kMaxCount) throw TooManyRegisters();
  stack_.replace(operands, line, *types_.any);
  if (in.info().pushes == 0) stack_.pop(1);
}

void Translator::new_function(const Instruction& in) {
  const verifier::Method& method = module_.method(in.first);
  Site& site = *Site::create(method_, in);
  Line line{.opcode = Opcode::NewFunction, .k = word_of(&site)};
  // Flash lets a function make itself, whatever its scope stack then holds. It was verified without that.
  site.function = &method == &method_ ? &routine_ : Routine::create(method, routine_.scope, nullptr);
  if (&method != &method_) line = with_scopes(Opcode::NewFunction, site);
  stack_.replace(0, line, *types_.function);
}

void Translator::new_literal(const Instruction& in) {
  if (in.op == Op::NewActivation || in.op == Op::NewCatch) {
    const Type& type = in.op == Op::NewCatch ? *method_.catches()[in.first].scope : *method_.activation;
    return stack_.replace(0, {.opcode = Opcode::Instantiate, .k = word_of(&vm::scope_shape(type))}, type);
  }
  const std::uint32_t count = in.argument_count();
  pass_boxed(count);
  const auto first = static_cast<Register>(code_.exception_register + stack_.size() - count);
  const Opcode opcode = in.op == Op::NewArray ? Opcode::NewArray : Opcode::NewObject;
  stack_.replace(count,
                 {.opcode = opcode, .c = first, .k = in.op == Op::NewObject ? site(in) : 0, .x = count, .count = count},
                 *types_.any);
}

void Translator::apply_type(const Instruction& in) {
  const Type* result = facts_of(frame().stack.back()).type->instance;
  if (result == nullptr) return evaluate(in);
  stack_.pop(2);
  stack_.push(Operand::of(&vm::builtin_class(*result)));
}

}  // namespace avm2::interp::translator
