// Function, and MethodClosure: the class of methods that have been read as values.
#include "builtins/core/declarations.h"
#include "vm/errors.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::Function;

Value do_nothing() { return Value::undefined(); }

Value new_empty_function(vm::ClassObject& self, Args args) {
  if (!args.empty()) vm::throw_error(vm::kEvalError, vm::ErrorCode::FunctionFromText);
  return Function::create(*static_cast<Function&>(self.instance_prototype()).routine, nullptr);
}

void make_prototype_callable(vm::ClassObject& self) {
  static_cast<Function&>(self.instance_prototype()).routine = &unnamed_routine(self);
}

Value prototype(Function& self) {
  vm::Object* object = self.instance_shape().prototype;
  return object != nullptr ? object : Value::undefined();
}

void set_prototype(Function& self, Value value) {
  auto* object = vm::cast<vm::Object>(value);
  if (object == nullptr && !value.is_nullish()) vm::throw_error(vm::kTypeError, vm::ErrorCode::PrototypeNotObject);
  self.set_instance_prototype(object);
}

std::int32_t length(Function& self) {
  return static_cast<std::int32_t>(self.routine->method->declaration->parameter_types.size());
}

vm::String* to_string(Value /*self*/) { return vm::runtime().string("function Function() {}"); }

Value call(Function& self, Value receiver, Args args) { return vm::call(&self, receiver, args); }

// The arguments are copied, as coercing one of them may change the array.
Value apply(Function& self, Value receiver, Value list) {
  if (list.is_nullish()) return vm::call(&self, receiver, Args());
  const auto* array = vm::cast<vm::Array>(list);
  if (array == nullptr) vm::throw_error(vm::kTypeError, vm::ErrorCode::ApplyNeedsArray);

  constexpr std::uint32_t kMaxArguments = 1 << 24;
  const std::uint32_t count = array->length();
  if (count > kMaxArguments) {
    vm::throw_past_limit(vm::ErrorCode::StackOverflow, std::to_string(kMaxArguments) + " arguments of Function.apply.");
  }
  std::array<Value, 8> few;
  Value* args = count <= few.size() ? few.data() : vm::create_array<Value>(count);
  for (std::uint32_t i = 0; i < count; ++i) {
    const bool is_dense = i < array->dense.size() && !array->dense[i].is_hole();
    args[i] = is_dense ? array->dense[i] : vm::get_element(list, Value::unsigned_integer(i));
  }
  return vm::call(&self, receiver, Args(args, count));
}

Value no_prototype(Function& /*self*/) { return Value::null(); }

void refuse_prototype(Function& /*self*/, Value /*value*/) {
  vm::throw_error(vm::kReferenceError, vm::ErrorCode::ReadOnlyProperty, {"prototype", "MethodClosure"});
}

// A method closure without a method could not be called.
Value no_closure(vm::ClassObject& /*self*/, Args /*args*/) { return Value::null(); }

// Flash gives null here too, but verified code relies on `new` giving an object.
Value refuse_closure(vm::ClassObject& /*self*/, Args /*args*/) {
  vm::throw_error(vm::kTypeError, vm::ErrorCode::NotAConstructor, {"MethodClosure"});
}

}  // namespace

void declare_function(Declaration& function) {
  function.unnamed_function<&do_nothing>().ignore_extra_arguments();
  function.is_dynamic();
  function.instances<Function>();
  function.native_class().prototype_is_instance = true;
  function.native_class().call = new_empty_function;
  function.native_class().construct = new_empty_function;
  function.native_class().setup = make_prototype_callable;
  function.static_constant("length", 1);

  function.getter<&length>("length");
  function.getter<&prototype>("prototype");
  function.setter<&set_prototype>("prototype").returns({});
  function.as3_and_prototype<&apply>("apply", {kUndefined, kUndefined});
  function.as3_and_prototype<&call>("call", {kUndefined});
  function.prototype<&to_string>("toLocaleString");
  function.prototype<&to_string>("toString");
}

void declare_method_closure(Declaration& closure) {
  closure.extends(Function::kClass);
  closure.is_final();
  closure.native_class().call = no_closure;
  closure.native_class().construct = refuse_closure;
  closure.getter<&no_prototype>("prototype").is_override();
  closure.setter<&refuse_prototype>("prototype").returns({}).is_override();
}

}  // namespace avm2::builtins
