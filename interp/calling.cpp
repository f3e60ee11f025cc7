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

bool is_rest(const Routine& routine) { return routine.method->declaration->has(abc::Method::NeedRest); }

void copy_arguments(Routine& routine, const Word* words, std::size_t count, vm::Buffer<Value>& elements) {
  const std::span<const vm::Parameters::Parameter> list = routine.parameters().list;
  const std::size_t first = is_rest(routine) ? std::min(count, list.size()) : 0;
  if (elements.size() != count - first) elements.resize(count - first);
  for (std::size_t i = first; i < count; ++i) {
    elements[i - first] = box(words[1 + i], i < list.size() ? list[i].representation : vm::Representation::Boxed);
  }
}

vm::Key callee_key() { return vm::Key::of(*vm::runtime().string("callee")); }

vm::Array* make_argument_array(Routine& routine, vm::Function* callee, const Word* words, std::size_t count) {
  vm::Array* array = vm::Array::create();
  copy_arguments(routine, words, count, array->dense);
  if (is_rest(routine)) return array;
  if (routine.method->role != verifier::Role::Function) {
    callee = vm::Function::bind(routine, Value::from_bits(words[0]));
  }
  array->set_hidden(callee_key(), callee);
  return array;
}

}  // namespace

vm::Array* ArgumentSite::fill(vm::Function* callee, const Word* words, std::size_t count, const vm::CallFrame& frame) {
  if (!reuses_) return make_argument_array(*routine_, callee, words, count);
  const bool may_be_in_use = user_ < &frame;  // By an outer call of a recursion.
  user_ = &frame;
  if (may_be_in_use || spare_ == nullptr) {
    spare_ = make_argument_array(*routine_, callee, words, count);
    callee_ = is_rest(*routine_) ? nullptr : spare_->find_dynamic(callee_key());
    return spare_;
  }
  copy_arguments(*routine_, words, count, spare_->dense);
  if (callee_ == nullptr) return spare_;
  if (routine_->method->role == verifier::Role::Function) {
    *callee_ = callee;
  } else {
    callee_->as<vm::Function>()->receiver = Value::from_bits(words[0]);
  }
  return spare_;
}

void bind_arguments(Routine& routine, vm::Function* callee, Word* words, std::size_t count) {
  const vm::Parameters& parameters = routine.parameters();
  if (!parameters.accepts(count)) vm::throw_argument_count(routine, count);
  parameters.coerce_arguments(words + 1, count);
  complete_arguments(routine, callee, words, count);
}

void complete_arguments(Routine& routine, vm::Function* callee, Word* words, std::size_t count) {
  const vm::Parameters& parameters = routine.parameters();
  const Value array = parameters.takes_array ? make_argument_array(routine, callee, words, count) : nullptr;
  parameters.fill_defaults(words + 1, count);
  if (parameters.takes_array) words[1 + parameters.list.size()] = array.bits();
}

vm::CallFrame& push_frame(Routine& routine, vm::Function* callee, Value receiver, Args args) {
  vm::CallStack& stack = vm::runtime().stack;
  const vm::Parameters& parameters = routine.parameters();
  Word* registers = stack.free_registers();
  if (registers >= stack.limit) vm::throw_stack_overflow();

  registers[0] = receiver.bits();
  bool are_bound = !parameters.takes_array && args.size() == parameters.list.size();
  for (std::size_t i = 0; are_bound && i < args.size(); ++i) {
    are_bound = vm::coerce_quickly(args[i], *parameters.list[i].type, registers[1 + i]);
  }
  if (!are_bound) {
    // Binding may run ActionScript, whose frames go where this one will, so it happens elsewhere.
    const vm::ArgumentWords scratch(2 + std::max(args.size(), parameters.list.size()));
    Word* words = scratch.data();
    words[0] = receiver.bits();
    for (std::size_t i = 0; i < args.size(); ++i) words[1 + i] = args[i].bits();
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
