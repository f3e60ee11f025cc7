#include "vm/objects/properties.h"

#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

using verifier::Binding;
using verifier::BindingKind;

// Since then, `new o.p` on a slot that holds no constructor fails with #1007 rather than #1115.
constexpr int kSwfWithOneConstructorError = 11;

[[noreturn]] void refuse(ErrorCode code, const Name& name, const VTable& vtable) {
  throw_error(kReferenceError, code, {to_string(name), to_string(*vtable.type)});
}

Value get_declared(const VTable& vtable, Binding binding, Value object, const Name& name) {
  if (binding.is_slot()) return object.as<Object>()->slot(binding.index);
  if (binding.kind == BindingKind::Method) return Function::bind(*vtable.methods[binding.index], object);
  if (!binding.has_getter()) refuse(ErrorCode::WriteOnlyProperty, name, vtable);
  return invoke(*vtable.methods[binding.index], object, {});
}

void set_declared(const VTable& vtable, Binding binding, Value object, const Name& name, Value value) {
  if (binding.kind == BindingKind::Var) {
    object.as<Object>()->set_slot(binding.index, value);
  } else if (binding.has_setter()) {
    invoke(*vtable.methods[binding.index + 1], object, {&value, 1});
  } else {
    refuse(binding.kind == BindingKind::Method ? ErrorCode::AssignToMethod : ErrorCode::ReadOnlyProperty, name, vtable);
  }
}

Value call_declared(const VTable& vtable, Binding binding, Value object, const Name& name, Args args, bool lexical) {
  if (binding.kind == BindingKind::Method) return invoke(*vtable.methods[binding.index], object, args);
  return call(get_declared(vtable, binding, object, name), lexical ? Value::null() : object, args);
}

// What a call or `new` finds under an undeclared name. Unlike a read, it is no error for a primitive to lack it.
Value get_undeclared_callee(Value value, const Name& name) {
  Object* object = cast<Object>(value);
  if (object == nullptr) object = shape_of(value).prototype;
  return object->behavior().get(*object, name);
}

}  // namespace

Binding find_binding(const Type& type, const Name& name) {
  if (!name.is_binding()) return {};
  const Binding binding = type.find(name);
  if (binding.kind == BindingKind::Ambiguous) throw_error(kTypeError, ErrorCode::AmbiguousName, {to_string(name)});
  return binding;
}

Binding find_data_binding(const VTable& vtable, const Name& name, const verifier::Method* initializer) {
  Binding binding = find_binding(*vtable.type, name);
  if (binding.kind == BindingKind::Method && name.has_public && vtable.layout->behavior->quirks().hides_methods) {
    return {};
  }
  if (binding.kind == BindingKind::Const && initializer != nullptr && binding.declarer->initializer == initializer) {
    binding.kind = BindingKind::Var;
  }
  return binding;
}

Value get_property(Value object, const Name& name) {
  const Shape& shape = shape_of(object);
  if (const Binding binding = find_data_binding(*shape.vtable, name)) {
    return get_declared(*shape.vtable, binding, object, name);
  }
  if (Object* holder = cast<Object>(object)) return holder->behavior().get(*holder, name);
  const Value value = name.is_dynamic() ? find_inherited(shape.prototype, Key::of(*name.text)) : Value::hole();
  if (value.is_hole()) refuse(ErrorCode::PropertyNotFound, name, *shape.vtable);
  return value;
}

void set_property(Value object, const Name& name, Value value, const verifier::Method* initializer) {
  const VTable& vtable = *shape_of(object).vtable;
  if (const Binding binding = find_data_binding(vtable, name, initializer)) {
    set_declared(vtable, binding, object, name, value);
  } else if (Object* holder = cast<Object>(object)) {
    holder->behavior().set(*holder, name, value);
  } else {
    refuse(ErrorCode::CannotCreateProperty, name, vtable);
  }
}

bool delete_property(Value object, const Name& name) {
  const VTable& vtable = *shape_of(object).vtable;
  Object* holder = cast<Object>(object);
  if (holder == nullptr) refuse(ErrorCode::CannotDelete, name, vtable);
  return !find_data_binding(vtable, name) && holder->behavior().remove(*holder, name);
}

Value call_property(Value object, const Name& name, Args args, bool lexical) {
  const VTable& vtable = *shape_of(object).vtable;
  if (const Binding binding = find_binding(*vtable.type, name)) {
    return call_declared(vtable, binding, object, name, args, lexical);
  }
  if (Object* holder = cast<Object>(object)) return holder->behavior().call(*holder, name, args);
  return call(get_undeclared_callee(object, name), lexical ? Value::null() : object, args);
}

Value get_constructor(Value object, const Name& name) {
  const VTable& vtable = *shape_of(object).vtable;
  const Binding binding = find_binding(*vtable.type, name);
  if (!binding) return get_undeclared_callee(object, name);
  const Value callee = get_declared(vtable, binding, object, name);
  const bool is_constructor = cast<ClassObject>(callee) != nullptr || cast<Function>(callee) != nullptr;
  if (binding.is_slot() && !is_constructor && runtime().swf_version() < kSwfWithOneConstructorError) {
    throw_error(kTypeError, ErrorCode::NotAConstructor, {to_string(name)});
  }
  return callee;
}

Value construct_property(Value object, const Name& name, Args args) {
  return construct(get_constructor(object, name), args);
}

Value get_descendants(Value object, const Name& name) {
  if (Object* holder = cast<Object>(object)) return holder->behavior().descendants(*holder, name);
  throw_error(kTypeError, ErrorCode::NoDescendants, {to_string(type_of(object))});
}

bool has_property(Value object, const Name& name) {
  const Shape& shape = shape_of(object);
  if (find_binding(*shape.type, name)) return true;
  Object* holder = cast<Object>(object);
  for (Object* link = holder != nullptr ? holder : shape.prototype; link != nullptr; link = link->prototype()) {
    const Behavior& behavior = link->behavior();
    const bool takes_text = link->shape->kind == Kind::Proxy && name.is_dynamic();  // As `in` gives it.
    if (takes_text ? behavior.has_key(*link, Key::of(*name.text)) : behavior.has(*link, name)) return true;
  }
  return false;
}

Value get_super(const VTable& base, Value object, const Name& name) {
  const Binding binding = find_binding(*base.type, name);
  if (!binding) refuse(ErrorCode::PropertyNotFound, name, base);
  return get_declared(base, binding, object, name);
}

void set_super(const VTable& base, Value object, const Name& name, Value value) {
  const Binding binding = find_binding(*base.type, name);
  if (!binding) refuse(ErrorCode::CannotCreateProperty, name, base);
  // Through `super`, Flash ignores a write to what is read-only.
  if (binding.kind == BindingKind::Const || binding.kind == BindingKind::Getter) return;
  set_declared(base, binding, object, name, value);
}

Value call_super(const VTable& base, Value object, const Name& name, Args args) {
  const Binding binding = find_binding(*base.type, name);
  if (!binding) refuse(ErrorCode::MethodNotFound, name, base);
  return call_declared(base, binding, object, name, args, false);
}

Name public_name(std::string_view literal) {
  const verifier::Symbol* symbol = runtime().domain.names().symbol(literal);
  return Name::of(verifier::Name{.local = symbol, .namespaces = {&runtime().public_namespace, 1}, .has_public = true});
}

}  // namespace avm2::vm
