#include "interp/site.h"

#include "interp/operands.h"
#include "vm/objects/enumeration.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"

namespace avm2::interp {
namespace {

using abc::ErrorCode;
using abc::Family;
using abc::Op;

// `parts` starts with those that the name takes from the stack.
vm::Name full_name(const vm::Name& declared, Args parts) {
  const vm::Name name = declared.takes_namespace ? vm::qualify(declared, parts[0]) : declared;
  return declared.takes_local ? vm::complete_name(name, parts[declared.takes_namespace ? 1 : 0]) : name;
}

Value use_super(const Site& site, Value receiver, Args rest) {
  const vm::VTable& base = super_vtable(*vm::runtime().stack.top->routine);
  const Value object = vm::coerce(receiver, *base.type);
  if (object.is_null()) vm::throw_nullish(object);
  if (site.in.op == Op::ConstructSuper) return vm::invoke(*base.initializer, object, rest);
  const vm::Name name = full_name(site.name(), rest);
  if (site.in.op == Op::GetSuper) return vm::get_super(base, object, name);
  if (site.in.op != Op::SetSuper) return vm::call_super(base, object, name, rest.last(site.in.second));
  vm::set_super(base, object, name, rest.back());
  return Value::undefined();
}

Value use_property(const Site& site, Value object, Args rest) {
  const vm::Name& declared = site.name();
  const abc::Instruction& in = site.in;
  if (in.op == Op::DeleteProperty && declared.takes_local) {
    const vm::Name name = declared.takes_namespace ? vm::qualify(declared, rest[0]) : declared;
    return Value::boolean(vm::delete_element(object, name, rest.back()));
  }
  if (declared.takes_local && !declared.takes_namespace && in.family() == Family::GetProperty) {
    return vm::get_element(object, declared, rest[0]);
  }
  if (declared.takes_local && !declared.takes_namespace && in.family() == Family::SetProperty) {
    vm::set_element(object, declared, rest[0], rest[1], site.initializer());
    return Value::undefined();
  }
  const vm::Name name = full_name(declared, rest);
  switch (in.family()) {
    case Family::SetProperty:
      vm::set_property(object, name, rest.back(), site.initializer());
      return Value::undefined();
    case Family::CallProperty:
      return vm::call_property(object, name, rest.last(in.second), in.op == Op::CallPropLex);
    case Family::ConstructProperty:
      return vm::construct_property(object, name, rest.last(in.second));
    case Family::DeleteProperty:
      return Value::boolean(vm::delete_property(object, name));
    case Family::GetDescendants:
      return vm::get_descendants(object, name);
    default:
      return vm::get_property(object, name);
  }
}

Value use_slot(const abc::Instruction& in, Args operands, const vm::Scopes& scopes) {
  const Value holder = in.op == Op::GetSlot || in.op == Op::SetSlot ? operands[0] : scopes.global();
  const vm::Shape& shape = vm::shape_of(holder);
  const std::size_t count = shape.vtable->layout->slots.size();
  if (in.first - 1 >= count) {
    vm::throw_error(vm::kVerifyError, ErrorCode::SlotIndex,
                    {std::to_string(in.first), std::to_string(count), to_string(*shape.type)});
  }
  // The verifier counts on the library's constants never changing.
  if (in.family() == Family::SetSlot && shape.type->module->is_native) {
    vm::throw_error(vm::kVerifyError, ErrorCode::IllegalEarlyBinding, {to_string(*shape.type)});
  }
  if (in.family() == Family::GetSlot) return holder.as<vm::Object>()->slot(in.first - 1);
  holder.as<vm::Object>()->set_slot(in.first - 1, operands.back());
  return Value::undefined();
}

Value call_static(const verifier::Method& callee, Value receiver, Args args) {
  if (callee.owner != nullptr) vm::coerce(receiver, *callee.owner);
  Routine& routine = static_callee(callee, receiver);
  const Value result = vm::invoke(routine, receiver, args);
  const bool is_constructor = callee.role == verifier::Role::Constructor;  // Register code returns its receiver.
  return is_constructor ? vm::coerce(Value::undefined(), *routine.parameters().result_type) : result;
}

Value test_type(const Site& site, Args operands) {
  const Op op = site.in.op;
  if (op == Op::In) return Value::boolean(vm::has_element(operands[1], operands[0]));
  if (op == Op::InstanceOf) return Value::boolean(vm::instance_of(operands[0], operands[1]));
  const Type& type =
      operands.size() == 1 ? type_operand(*site.method->module, site.in) : vm::class_operand(operands[1]);
  const bool holds = vm::is_type(operands[0], type);
  if (site.in.family() == Family::TypeTest) return Value::boolean(holds);
  return holds ? operands[0] : Value::null();
}

Value enumerate(Op op, Value object, std::int32_t cursor) {
  if (op == Op::HasNext) return Value::integer(vm::next_cursor(object, cursor));
  return op == Op::NextName ? vm::name_at(object, cursor) : vm::value_at(object, cursor);
}

Value stringify(Op op, Value value) {
  if (op == Op::ConvertS) return vm::to_string(value);
  if (op == Op::TypeOf) return vm::typeof_name(value);
  return op == Op::EscXElem ? vm::escape_xml_element(value) : vm::escape_xml_attribute(value);
}

// The families whose first operand may not be null.
Value use_object(const Site& site, Args operands) {
  const Value object = operands[0];
  if (object.is_nullish()) vm::throw_nullish(object);
  switch (site.in.family()) {
    case Family::CheckObject:
      if (site.in.op == Op::CheckFilter) vm::check_filter(object);
      return object;
    case Family::CallStatic:
      return call_static(site.method->module->method(site.in.first), object, operands.subspan(1));
    default:
      return use_property(site, object, operands.subspan(1));
  }
}

}  // namespace

bool names_property(const abc::Instruction& in) {
  const abc::OpcodeInfo& info = in.info();
  const bool names_type = info.family == Family::Coerce || in.op == Op::AsType || in.op == Op::IsType;
  return info.operands == abc::Operands::NameAndCount || (info.operands == abc::Operands::Name && !names_type);
}

std::uint32_t operand_count(const verifier::Module& module, const abc::Instruction& in) {
  return in.info().pops + in.argument_count() + (names_property(in) ? module.name(in.first).stack_parts() : 0);
}

Site* Site::create(const verifier::Method& method, const abc::Instruction& in) {
  const vm::Name name = names_property(in) ? vm::Name::of(method.module->name(in.first)) : vm::Name();
  const vm::PropertyCache cache(name, in.op == Op::InitProperty ? &method : nullptr);
  Site* site = vm::runtime().keep(vm::create<Site>(cache, in, &method));
  if (in.family() == Family::FindProperty || in.op == Op::GetLex) site->search = vm::create<vm::ScopeCache>(name);
  return site;
}

Value evaluate(const Site& site, Args operands, const vm::Scopes& scopes) {
  const abc::Instruction& in = site.in;
  const verifier::Module& module = *site.method->module;
  // clang-format off
  switch (in.family()) {
    case Family::FindProperty:   return vm::find_property(scopes, full_name(site.name(), operands), in.op != Op::FindProperty);
    case Family::FindDefinition: return &vm::require_definition(site.name());
    case Family::GetSlot:
    case Family::SetSlot:        return use_slot(in, operands, scopes);
    case Family::TypeTest:
    case Family::AsType:         return test_type(site, operands);
    case Family::GetSuper:
    case Family::SetSuper:
    case Family::CallSuper:
    case Family::ConstructSuper: return use_super(site, operands[0], operands.subspan(1));
    case Family::Call:           return vm::call(operands[0], operands[1], operands.subspan(2));
    case Family::Construct:      return vm::construct(operands[0], operands.subspan(1));
    case Family::ApplyType:      return &vm::apply_type(operands[0], operands.subspan(1));
    case Family::NewClass:       return vm::new_class(module.class_statics(in.first), operands[0], scopes.capture());
    case Family::Enumerate:      return enumerate(in.op, operands[0], vm::to_int32(operands[1]));
    case Family::Stringify:      return stringify(in.op, operands[0]);
    case Family::DefaultXmlNamespace:
      vm::set_default_xml_namespace(in.op == Op::Dxns ? vm::runtime().string(*module.symbol(in.first)) : operands[0]);
      return Value::undefined();
    default:                     return use_object(site, operands);
  }
  // clang-format on
}

}  // namespace avm2::interp
