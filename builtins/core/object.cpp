// Object. Primitives inherit its methods too, so each takes any value as its receiver.
#include "builtins/core/object.h"

#include <string>

#include "builtins/core/declarations.h"
#include "builtins/members.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

Value convert(vm::ClassObject& /*self*/, Args args) {
  return args.empty() || args[0].is_nullish() ? vm::new_object() : args[0];
}

// The name passes through a String variable in Flash, where undefined becomes null.
vm::String& property_name(Value name) { return *vm::to_string(name.is_nullish() ? Value::null() : name); }

bool has_own_property(Value self, Value name) {
  auto* object = vm::cast<vm::Object>(self);
  if (object != nullptr && name.is_int() && name.as_int() >= 0 && object->is_dynamic()) {
    return object->behavior().has_key(*object, vm::Key::index(name.as_int()));
  }
  vm::String& text = property_name(name);
  if (vm::type_of(self).find(vm::Name::for_caller(text))) return true;
  return object != nullptr && object->behavior().has_key(*object, vm::Key::of(text));
}

bool property_is_enumerable(Value self, Value name) {
  vm::String& text = property_name(name);
  if (auto* object = vm::cast<vm::Object>(self)) return object->behavior().is_enumerable(*object, vm::Key::of(text));
  return vm::cast<vm::Namespace>(self) != nullptr && (text.equals("uri") || text.equals("prefix"));
}

void set_property_is_enumerable(Value self, vm::String* name, bool enumerable) {
  vm::String& text = property_name(name);
  auto* object = vm::cast<vm::Object>(self);
  if (object == nullptr || !object->is_dynamic()) {
    vm::throw_error(vm::kReferenceError, vm::ErrorCode::CannotCreateProperty,
                    {text.utf8(), object != nullptr ? to_string(object->type()) : "class Object"});
  }
  // Flash has no place for the flag in a Dictionary, or on an Array's element.
  const vm::Key key = vm::Key::of(text);
  const vm::Kind kind = object->shape->kind;
  if (kind == vm::Kind::Dictionary || (kind == vm::Kind::Array && key.is_index())) return;
  object->set_enumerable(key, enumerable);
}

bool is_prototype_of(Value self, Value value) {
  if (value.is_nullish()) return false;
  for (const vm::Object* link = vm::shape_of(value).prototype; link != nullptr; link = link->prototype()) {
    if (self.is(link)) return true;
  }
  return false;
}

// A class may override the AS3 method, as XML does, and the prototype's function must follow it.
bool call_as3_method(Value self, std::string_view method, Value argument) {
  return vm::to_boolean(vm::call_property(self, as3_name(method), Args(&argument, 1)));
}

bool forward_has_own_property(Value self, Value name) { return call_as3_method(self, "hasOwnProperty", name); }
bool forward_is_enumerable(Value self, Value name) { return call_as3_method(self, "propertyIsEnumerable", name); }
bool forward_is_prototype_of(Value self, Value value) { return call_as3_method(self, "isPrototypeOf", value); }

Value value_of(Value self) { return self; }

}  // namespace

vm::String* default_string(Value value) {
  std::string text;
  if (const auto* klass = vm::cast<vm::ClassObject>(value)) {
    text.append("[class ").append(klass->instance_type().name.local->text);
  } else if (const auto* function = vm::cast<vm::Function>(value)) {
    text.append("[object Function-").append(std::to_string(function->routine->method->index));
  } else {
    text.append("[object ").append(vm::type_of(value).name.local->text);
  }
  return vm::String::from_utf8(text.append("]"));
}

void declare_object(Declaration& object) {
  object.is_dynamic();
  object.instances<vm::Object>();
  object.native_class().call = convert;
  object.native_class().construct = convert;
  object.static_constant("length", 1);

  object.method<&has_own_property>({kAs3, "hasOwnProperty"}, {kUndefined});
  object.method<&is_prototype_of>({kAs3, "isPrototypeOf"}, {kUndefined});
  object.method<&property_is_enumerable>({kAs3, "propertyIsEnumerable"}, {kUndefined});

  object.prototype<&forward_has_own_property>("hasOwnProperty", {kUndefined});
  object.prototype<&forward_is_prototype_of>("isPrototypeOf", {kUndefined});
  object.prototype<&forward_is_enumerable>("propertyIsEnumerable", {kUndefined});
  object.prototype<&set_property_is_enumerable>("setPropertyIsEnumerable");
  object.prototype<&default_string>("toLocaleString");
  object.prototype<&default_string>("toString");
  object.prototype<&value_of>("valueOf");
}

}  // namespace avm2::builtins
