// Error and its subclasses.
#include "builtins/core/error.h"

#include <stdexcept>
#include <string>

#include "builtins/core/declarations.h"
#include "verifier/module.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::Error;

Value name_on_prototype(const vm::ClassObject& klass) {
  return vm::get_property(&klass.instance_prototype(), vm::public_name("name"));
}

void initialize(Error& self, Value message, Value id) {
  self.message = message;
  self.id = vm::to_int32(id);
  self.name = vm::cast<Error>(&vm::builtin_class(Error::kClass).instance_prototype())->name;
  self.trace = vm::capture_trace(&self);
}

// The name is that of the nearest builtin class, not of a program's subclass.
void initialize_language_error(Error& self, Value message, Value id) {
  initialize(self, message, id);
  const vm::VTable* table = self.shape->vtable;
  while (!table->type->module->is_native) table = table->base;
  self.name = name_on_prototype(*table->class_object);
}

// Their instances keep the name "Error".
void initialize_player_error(Error& self, vm::String* message, std::int32_t id) {
  initialize(self, message, Value::integer(id));
}

Value construct(vm::ClassObject& self, Args args) { return self.construct_ordinarily(args); }

void name_prototype(vm::ClassObject& self) {
  vm::set_property(&self.instance_prototype(), vm::public_name("name"),
                   vm::runtime().string(*self.instance_type().name.local));
}

void set_up_error(vm::ClassObject& self) {
  auto& prototype = static_cast<Error&>(self.instance_prototype());
  prototype.name = vm::runtime().string("Error");
  prototype.message = prototype.name;
}

std::int32_t error_id(Error& self) { return self.id; }

// It takes any object, such as the prototype of a subclass.
vm::String* to_string(Value self) {
  const Value name = vm::get_property(self, vm::public_name("name"));
  const Value message = vm::get_property(self, vm::public_name("message"));
  if (const auto* text = vm::cast<vm::String>(message); text != nullptr && text->length() == 0) {
    return name.is_nullish() ? nullptr : vm::to_string(name);
  }
  return vm::to_string(vm::add(vm::add(name, vm::runtime().string(": ")), message));
}

vm::String* get_stack_trace(Error& self) {
  vm::String* heading = vm::to_string(&self);
  return vm::String::concat(*heading, *vm::String::from_utf8(vm::format_trace(self.trace)));
}

vm::String* get_error_message(std::int32_t id) {
  std::string text = "Error #" + std::to_string(id);
  const bool is_code = id == static_cast<std::uint16_t>(id);
  const std::string_view pattern = is_code ? abc::message_pattern(static_cast<vm::ErrorCode>(id)) : "";
  if (!pattern.empty()) text.append(": ").append(pattern);
  return vm::String::from_utf8(text);
}

Value throw_error(vm::ClassObject* type, std::uint32_t id, Args arguments) {
  const vm::String& pattern = *get_error_message(static_cast<std::int32_t>(id));
  vm::StringBuilder message;
  for (std::uint32_t i = 0; i < pattern.length(); ++i) {
    if (pattern.at(i) != '%') {
      message.append(pattern.at(i));
    } else if (const std::size_t index = pattern.at(++i) - '1'; index < arguments.size()) {
      message.append(*vm::to_string(arguments[index]));
    }
  }
  vm::throw_value(vm::construct(type, {message.finish(), Value::unsigned_integer(id)}));
}

void declare_subclass(Declaration& error) {
  error.extends(Error::kClass);
  error.is_dynamic();
  error.native_class().setup = name_prototype;
}

}  // namespace

void throw_incompatible_receiver(std::string_view function) {
  const Value code = Value::integer(static_cast<std::int32_t>(vm::ErrorCode::IncompatibleReceiver));
  const std::array<Value, 3> args{&vm::builtin_class(vm::kTypeError), code, vm::String::from_utf8(function)};
  vm::call_property(&vm::builtin_class(Error::kClass), vm::public_name("throwError"), args);
  throw std::logic_error("Error.throwError returned");
}

bool is_stack_overflow(Value thrown) {
  const auto* error = vm::cast<Error>(thrown);
  return error != nullptr && error->id == static_cast<std::int32_t>(vm::ErrorCode::StackOverflow);
}

void declare_error(Declaration& error) {
  error.is_dynamic();
  error.instances<Error>();
  error.native_class().prototype_is_instance = true;
  error.native_class().call = construct;
  error.native_class().setup = set_up_error;
  error.static_constant("length", 1);
  error.static_method<&get_error_message>("getErrorMessage");
  error.static_method<&throw_error>("throwError");

  error.constructor<&initialize>({"", 0});
  error.field("message", &Error::message);
  error.field("name", &Error::name);
  error.getter<&error_id>("errorID");
  error.method<&get_stack_trace>("getStackTrace");
  error.prototype<&to_string>("toString");
}

void declare_language_error(Declaration& error) {
  declare_subclass(error);
  error.native_class().call = construct;
  error.static_constant("length", 1);
  error.constructor<&initialize_language_error>({"", 0});
}

void declare_player_error(Declaration& error) {
  declare_subclass(error);
  error.constructor<&initialize_player_error>({"", 0});
}

void declare_eof_error(Declaration& error) {
  declare_player_error(error);
  error.extends({"flash.errors", "IOError"});
}

}  // namespace avm2::builtins
