// Calls. Arguments are computed into the registers that become the callee's first ones.
#include <algorithm>

#include "interp/translator/oversized.h"
#include "interp/translator/translator.h"
#include "vm/objects/inherited_hooks.h"

namespace avm2::interp::translator {
namespace {

using verifier::BindingKind;
using verifier::TypeKind;

// Null if the class is bad. That is no fault of the method which names it.
const verifier::Method* initializer_of(const Type& type) {
  if (type.rests_on_placeholder()) return nullptr;  // Its own constructor never runs.
  try {
    type.resolve();
  } catch (const verifier::Rejection&) {
    return nullptr;
  }
  return type.module->is_native ? vm::builtin_vtable(type).initializer->method : type.initializer;
}

// The name under which every class that implements the interface has the member.
Site& interface_site(const verifier::Method& caller, const verifier::Method& member) {
  vm::Name name = vm::Name::of(member.module->name(member.trait->name));
  name.user = nullptr;  // A newer class may implement it with a member that the interface's file does not see.
  const vm::PropertyCache cache(name);
  return *vm::runtime().keep(vm::create<Site>(cache, Instruction(), &caller));
}

}  // namespace

void Translator::pass_boxed(std::size_t count) {
  for (std::size_t depth = count; depth-- > 0;) {
    stack_.box(depth);
    stack_.send_home(depth);
  }
}

bool Translator::coerces_silently(const verifier::Signature& signature, std::uint32_t arguments) {
  for (std::size_t i = 0; i < std::min<std::size_t>(arguments, signature.parameters.size()); ++i) {
    if (!stack_.coerces_silently(arguments - 1 - i, *signature.parameters[i])) return false;
  }
  return true;
}

void Translator::pass_arguments(const verifier::Signature& signature, std::uint32_t arguments) {
  for (std::size_t i = 0; i < arguments; ++i) {
    const std::size_t depth = arguments - 1 - i;
    const Type& type = i < signature.parameters.size() ? *signature.parameters[i] : *types_.any;
    stack_.coerce(depth, type);
    stack_.represent_as(depth, type);
    stack_.send_home(depth);
  }
}

void Translator::emit_call(Line line, std::uint32_t arguments, const Type& result) {
  if (arguments >= registers::Instruction::kMaxCount) throw TooManyRegisters();
  line.c = stack_.home(arguments);
  line.count = arguments + 1;
  stack_.replace(line.count, line, result);
}

void Translator::call_native(Routine& routine, std::uint32_t arguments) {
  const vm::Parameters& parameters = routine.parameters();
  stack_.represent_as(arguments, *routine.method->signature().receiver);
  stack_.send_home(arguments);
  std::uint32_t passed = arguments;
  for (; passed < parameters.list.size(); ++passed) {
    const vm::Parameters::Parameter& parameter = parameters.list[passed];
    stack_.push({.held = parameter.representation,
                 .is_constant = true,
                 .constant = parameter.fallback,
                 .facts = {parameter.type}});
    stack_.send_home(0);
  }
  emit_call({.opcode = Opcode::CallNative, .k = word_of(&routine), .x = arguments}, passed, *parameters.result_type);
}

void Translator::call_routine(Routine& routine, std::uint32_t arguments) {
  const verifier::Signature& signature = routine.method->signature();
  check_not_null(arguments);
  pass_arguments(signature, arguments);
  if (routine.native != nullptr) return call_native(routine, arguments);
  const Operand& receiver = stack_[arguments];
  const Opcode opcode = receiver.is_constant ? Opcode::CallStatic : Opcode::CallDirect;
  emit_call({.opcode = opcode, .b = receiver.source, .k = word_of(&routine), .x = receiver.constant}, arguments,
            *signature.result);
}

// The method at that place in the resolved holder's table.
void Translator::call_member(std::uint32_t method, std::uint32_t arguments) {
  if (call_intrinsic(method, arguments)) return;
  const Type& holder = *resolution_.holder;
  const verifier::Method& member = *holder.methods()[method];
  const bool is_interface = holder.kind == TypeKind::Interface;
  if (const vm::Cell* receiver = stack_[arguments].known_cell(); receiver != nullptr && !is_interface) {
    return call_routine(*receiver->shape->methods[method], arguments);
  }
  // Each Vector.<T> has the routines of Vector.<*>.
  const bool is_exact = holder.is_final || holder.element != nullptr;
  if (holder.kind == TypeKind::Instance && holder.module->is_native && is_exact) {
    return call_routine(*vm::builtin_vtable(holder).methods[method], arguments);
  }

  const verifier::Signature& signature = member.signature();
  if (!coerces_silently(signature, arguments)) check_not_null(arguments);
  pass_arguments(signature, arguments);
  Line line{.opcode = Opcode::CallVirtual, .b = stack_.use(arguments), .k = method, .x = word_of(&holder)};
  if (is_interface) {
    line.opcode = Opcode::CallInterface;
    line.k = word_of(&interface_site(method_, member));
    line.x = member.role == verifier::Role::Setter ? 1 : 0;
  }
  emit_call(line, arguments, *signature.result);
}

// Calling a class is a cast, except for those builtin classes that give it another meaning. `callee` is its depth.
bool Translator::call_cast(std::size_t callee, std::size_t argument) {
  const Type* target = stack_[callee].facts.type->instance;
  if (target == nullptr) return false;
  const bool makes_string = target == types_.string && !stack_[argument].may_be_null();
  if (target->module->is_native && !target->is_value() && !makes_string) return false;
  check_class(callee, abc::ErrorCode::NotAFunction);
  if (argument != 0) stack_.pop(argument);
  stack_.coerce(0, *target);
  stack_.sink(argument != 0 ? 1 : callee);
  if (argument == 0) stack_.pop(callee - 1);
  return true;
}

void Translator::check_class(std::size_t depth, abc::ErrorCode error) {
  if (!stack_[depth].may_be_null()) return;
  out_.emit({.opcode = Opcode::CheckClass, .b = stack_.use(depth), .k = static_cast<Word>(error)});
}

void Translator::call_property(const Instruction& in) {
  const std::uint32_t arguments = in.second;
  const verifier::Binding binding = resolution_.binding;
  if (binding.kind == BindingKind::Method && resolution_.holder != types_.object) {
    call_member(binding.index, arguments);
  } else if (binding && binding.kind != BindingKind::Method) {
    call_stored(in);
  } else if (module_.name(in.first).stack_parts() != 0 || in.op == Op::CallPropLex) {
    return evaluate(in);
  } else {
    stack_.box(arguments);
    pass_boxed(arguments);
    emit_call({.opcode = Opcode::CallProperty, .b = stack_.use(arguments), .k = site(in), .flag = true}, arguments,
              *types_.any);
  }
  // A method of Object, whose receiver may be a primitive. Its result is proven, so late binding may not give another.
  if (binding.kind == BindingKind::Method && resolution_.holder == types_.object) {
    stack_.coerce(0, *types_.object->methods()[binding.index]->signature().result);
  }
  if (in.op == Op::CallPropVoid) stack_.pop(1);
}

// Calls what a slot or getter holds.
void Translator::call_stored(const Instruction& in) {
  const std::uint32_t arguments = in.second;
  stack_.push(Operand(stack_[arguments]));
  get_member();
  if (arguments == 1 && call_cast(0, 1)) return;
  if (in.op == Op::CallPropLex) stack_[arguments + 1] = Operand::of(Value::null());
  stack_.box(0);
  for (std::size_t depth = arguments + 1; depth > 0; --depth) {
    stack_.box(depth);
    stack_.send_home(depth);
  }
  const Register callee = stack_.use(0);
  stack_.pop(1);
  emit_call({.opcode = Opcode::CallValue, .b = callee, .flag = true}, arguments, *types_.any);
}

void Translator::call_value(const Instruction& in) {
  const std::uint32_t arguments = in.first;
  if (arguments == 1 && call_cast(2, 0)) return;
  stack_.box(arguments + 1);
  pass_boxed(arguments + 1);
  emit_call({.opcode = Opcode::CallValue, .b = stack_.use(arguments + 1), .flag = true}, arguments, *types_.any);
  stack_.sink(1);
}

void Translator::use_super(const Instruction& in) {
  const verifier::Binding binding = resolution_.binding;
  const bool writes = in.op == Op::SetSuper;
  const bool calls_method = in.family() == Family::CallSuper && binding.kind == BindingKind::Method;
  const bool uses_accessor = writes ? binding.has_setter() : in.op == Op::GetSuper && binding.has_getter();
  const bool constructs = in.op == Op::ConstructSuper && !is_erased_;
  const vm::VTable& base = super_vtable(routine_);
  const std::uint32_t arguments = writes ? 1 : in.argument_count();
  if (!calls_method && !uses_accessor && !(constructs && base.initializer->parameters().accepts(arguments))) {
    return evaluate(in);
  }

  stack_.coerce(arguments, *base.type);
  stack_.box(arguments);
  if (constructs && base.type == types_.object && arguments == 0) {
    check_not_null(0);  // Object's constructor does nothing.
  } else {
    call_routine(constructs ? *base.initializer : *base.methods[binding.index + (writes ? 1 : 0)], arguments);
  }
  if (in.info().pushes == 0) stack_.pop(1);
}

void Translator::construct_property(const Instruction& in) {
  const std::uint32_t arguments = in.second;
  if (module_.name(in.first).stack_parts() != 0) return evaluate(in);
  stack_.push(Operand(stack_[arguments]));
  const bool holds_class = resolution_.binding.is_slot() && resolved_slot().type->instance != nullptr;
  if (holds_class || resolution_.binding.has_getter()) {
    get_member();
  } else {
    stack_.box(0);
    stack_.replace(1, {.opcode = Opcode::GetConstructor, .b = stack_.use(0), .k = site(in)}, *types_.any);
  }
  stack_.sink(arguments + 1);
  construct(arguments);
}

// The class or function is below the arguments.
void Translator::construct(std::uint32_t arguments) {
  const Type* type = stack_[arguments].facts.type->instance;
  const vm::NativeClass* native = nullptr;
  if (type != nullptr) native = type->module->is_native ? vm::builtin_class(*type).native : vm::inherited_hooks(*type);
  const bool is_ordinary = type != nullptr && (native == nullptr || native->construct == nullptr);
  const verifier::Method* constructor = is_ordinary ? initializer_of(*type) : nullptr;
  if (constructor != nullptr && constructor->signature().accepts(arguments)) {
    if (!coerces_silently(constructor->signature(), arguments)) {
      check_class(arguments, abc::ErrorCode::ConstructNonConstructor);
    }
    pass_arguments(constructor->signature(), arguments);
    return emit_call({.opcode = Opcode::New, .b = stack_.use(arguments), .k = word_of(&vm::layout_of(*type))},
                     arguments, *type);
  }
  stack_.box(arguments);
  pass_boxed(arguments);
  emit_call({.opcode = Opcode::Construct, .b = stack_.use(arguments), .k = new_object_, .flag = true}, arguments,
            *types_.any);
  if (type == nullptr) {
    stack_.replace(1, {.opcode = Opcode::FinishConstruct, .b = stack_.use(0), .c = new_object_}, *types_.any);
  }
}

}  // namespace avm2::interp::translator
