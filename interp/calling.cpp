#include "interp/calling.h"

#include "vm/conversions.h"
#include "vm/objects/array.h"

namespace avm2::interp {

using abc::ErrorCode;

const abc::Body& body_of(const Routine& routine) {
  if (routine.method->body == nullptr) {
    vm::throw_error(vm::kVerifyError, ErrorCode::NotImplemented, {to_string(*routine.method)});
  }
  return *routine.method->body;
}

namespace {

Value make_argument_array(Routine& routine, vm::Function* callee, const Word* words, std::size_t count) {
  const vm::Parameters& parameters = routine.parameters();
  const std::size_t declared = std::min(count, parameters.list.size());
  const Args all(reinterpret_cast<const Value*>(words + 1), count);
  if (routine.method->declaration->has(abc::Method::NeedRest)) return vm::Array::create(all.subspan(declared));

  vm::Array* arguments = vm::Array::create(all);
  for (std::size_t i = 0; i < declared; ++i) arguments->dense[i] = box(words[1 + i], parameters.list[i].representation);
  if (routine.method->role != verifier::Role::Function) {
    callee = vm::Function::bind(routine, Value::from_bits(words[0]));
  }
  arguments->set_hidden(vm::Key::of(*vm::runtime().string("callee")), callee);
  return arguments;
}

}  // namespace

void bind_arguments(Routine& routine, vm::Function* callee, Word* words, std::size_t count) {
  const vm::Parameters& parameters = routine.parameters();
  if (!parameters.accepts(count)) vm::throw_argument_count(routine, count);
  parameters.coerce_arguments(words + 1, count);
  complete_arguments(routine, callee, words, count);
}

void complete_arguments(Routine& routine, vm::Function* callee, Word* words, std::size_t count) {
  const vm::Parameters& parameters = routine.parameters();
  const Value array = parameters.takes_array ? make_argument_array(routine, callee, words, count) : Value();
  parameters.fill_defaults(words + 1, count);
  if (parameters.takes_array) words[1 + parameters.list.size()] = array.bits();
}

vm::CallFrame& push_frame(Routine& routine, vm::Function* callee, Value receiver, Args args) {
  vm::CallStack& stack = vm::runtime().stack;
  const vm::Parameters& parameters = routine.parameters();
  Word* registers = stack.free_registers();
  if (registers >= stack.limit) vm::throw_stack_overflow();

  const bool are_bound = parameters.is_untyped && !parameters.takes_array && args.size() == parameters.list.size();
  // Binding may run ActionScript, whose frames go where this one will, so it happens elsewhere.
  vm::ArgumentWords scratch(are_bound ? 0 : 2 + std::max(args.size(), parameters.list.size()));
  Word* words = are_bound ? registers : scratch.data();
  words[0] = receiver.bits();
  for (std::size_t i = 0; i < args.size(); ++i) words[1 + i] = args[i].bits();
  if (!are_bound) {
    bind_arguments(routine, callee, words, args.size());
    std::copy_n(words, 1 + parameters.list.size() + (parameters.takes_array ? 1 : 0), registers);
  }
  *++stack.top = {.registers = registers, .routine = &routine, .callee = callee};
  return *stack.top;
}

const vm::VTable& super_vtable(const Routine& routine) {
  const vm::VTable* base = routine.home != nullptr ? routine.home->base : vm::runtime().shapes.object->vtable;
  if (base == nullptr) vm::throw_error(vm::kVerifyError, ErrorCode::IllegalSuper, {to_string(*routine.method)});
  return *base;
}

Routine& static_callee(const verifier::Method& method, Value receiver) {
  for (const vm::VTable* vtable = vm::shape_of(receiver).vtable; vtable != nullptr; vtable = vtable->base) {
    // Of a class that was created twice, Flash runs the method in the scopes of the first time.
    if (const vm::VTable* first = vm::runtime().data(*vtable->type).vtable) vtable = first;
    if (vtable->type->initializer == &method) return *vtable->initializer;
    const auto methods = vtable->type->methods();
    const auto found = std::find(methods.begin(), methods.end(), &method);
    if (found != methods.end()) return *vtable->methods[found - methods.begin()];
  }
  vm::throw_error(vm::kVerifyError, ErrorCode::CorruptAbc);
}

std::optional<std::size_t> find_handler(const verifier::Method& method, abc::Offset offset, Value exception) {
  const std::vector<abc::Handler>& handlers = method.body->handlers;
  for (std::size_t i = 0; i < handlers.size(); ++i) {
    const bool covers = handlers[i].from <= offset && offset < handlers[i].to;
    if (covers && vm::is_type(exception, *method.catches()[i].caught)) return i;
  }
  return std::nullopt;
}

}  // namespace avm2::interp
