#include "vm/objects/class.h"

#include <stdexcept>

#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/abstract.h"
#include "vm/objects/inherited_hooks.h"
#include "vm/runtime.h"
#include "vm/tables.h"

namespace avm2::vm {
namespace {

using verifier::Builtin;

Key literal_key(std::string_view text) { return Key::of(*runtime().string(text)); }

Object* prototype_of(const VTable* vtable) { return vtable != nullptr ? vtable->shape->prototype : nullptr; }

// Gives the table a new prototype, which is an instance of `prototype_class`.
void attach_prototype(VTable& vtable, VTable& prototype_class) {
  const bool is_interface = vtable.type->kind == verifier::TypeKind::Interface;
  Object* inherited = prototype_of(is_interface ? &prototype_class : vtable.base);
  Object* prototype = instantiate(*new_root_shape(prototype_class, inherited));
  prototype->become_prototype();
  vtable.shape = new_root_shape(vtable, prototype);
}

bool is_made_on_demand(const Type& type) {
  return type.builtin == Builtin::VectorObject && type.base->builtin == Builtin::VectorObject;
}

ClassObject* new_class_object(const Type& statics, const Scope* scope) {
  VTable& class_vtable = builtin_vtable(*runtime().types.class_);
  VTable& vtable = new_vtable(statics, &class_vtable, scope);
  vtable.shape = new_root_shape(vtable, prototype_of(&class_vtable));
  vtable.class_object = class_vtable.class_object;
  return static_cast<ClassObject*>(instantiate(*vtable.shape));
}

void join(ClassObject& class_object, VTable& instances) {
  class_object.instances = &instances;
  instances.class_object = &class_object;
  Object& prototype = class_object.instance_prototype();
  if (!is_made_on_demand(*instances.type)) prototype.set_hidden(literal_key("constructor"), &class_object);
}

void install(ClassObject& class_object, const NativeClass& native) {
  const verifier::Module& module = *class_object.instance_type().module;
  for (const auto& [name, method] : native.prototype_functions) {
    Routine* routine = Routine::create(module.method(method), nullptr, nullptr);
    class_object.instance_prototype().set_hidden(literal_key(name), Function::create(*routine, nullptr));
  }
  if (native.setup != nullptr) native.setup(class_object);
}

ClassObject& class_from_script(const Type& type) {
  runtime().global(*type.module->scripts().back());
  const VTable* instances = runtime().data(type).vtable;
  // Its script ran into a full stack, and no script runs twice.
  if (instances == nullptr) throw_error(kReferenceError, ErrorCode::UndefinedVariable, {to_string(type.name)});
  return *instances->class_object;
}

}  // namespace

VTable& new_vtable(const Type& type, VTable* base, const Scope* scope) {
  const Layout& layout = layout_of(type);
  auto* vtable = runtime().keep(create<VTable>(&type, &layout, base));
  const auto methods = type.methods();
  const std::size_t inherited = base != nullptr ? base->type->methods().size() : 0;
  vtable->methods = create_array<Routine*>(methods.size());
  for (std::size_t i = 0; i < methods.size(); ++i) {
    if (methods[i] == nullptr) continue;
    Routine* of_base = i < inherited ? base->methods[i] : nullptr;
    const bool is_inherited = of_base != nullptr && of_base->method == methods[i];
    vtable->methods[i] = is_inherited ? of_base : Routine::create(*methods[i], scope, vtable);
  }
  // A placeholder's constructor throws, and a subclass must not get round it.
  if (is_made_on_demand(type) || (type.rests_on_placeholder() && !type.is_placeholder)) {
    vtable->initializer = base->initializer;
  } else if (type.initializer != nullptr) {
    vtable->initializer = Routine::create(*type.initializer, scope, vtable);
  }
  return *vtable;
}

VTable& builtin_vtable(const Type& type) {
  Runtime::TypeData& data = runtime().data(type);
  if (data.vtable != nullptr) return *data.vtable;
  VTable& vtable = new_vtable(type, type.base != nullptr ? &builtin_vtable(*type.base) : nullptr, nullptr);
  data.vtable = &vtable;
  const NativeClass* native = runtime().library.native_class(type);
  if (is_made_on_demand(type)) {
    vtable.shape = new_root_shape(vtable, prototype_of(vtable.base));
  } else if (native != nullptr && native->prototype_is_instance && type.is_dynamic) {
    attach_prototype(vtable, vtable);
  } else {
    attach_prototype(vtable, builtin_vtable(*runtime().types.object));
  }
  return vtable;
}

ClassObject& builtin_class(const Type& instance_type) {
  VTable& vtable = builtin_vtable(instance_type);
  if (vtable.class_object != nullptr) return *vtable.class_object;
  const ClassObject* base = instance_type.base != nullptr ? &builtin_class(*instance_type.base) : nullptr;
  if (vtable.class_object != nullptr) return *vtable.class_object;  // The base's set-up may have needed it.

  ClassObject& class_object = *new_class_object(*instance_type.statics, nullptr);
  join(class_object, vtable);
  if (base != nullptr && is_made_on_demand(instance_type)) {
    class_object.native = base->native;
  } else if (!instance_type.is_placeholder) {
    class_object.native = runtime().library.native_class(instance_type);
    install(class_object, *class_object.native);
  }
  return class_object;
}

ClassObject& builtin_class(const ClassName& name) {
  auto& classes = runtime().tables->builtin_classes;
  if (const auto found = classes.find(&name); found != classes.end()) return *found->second;
  verifier::Domain& domain = runtime().domain;
  const Type* type = domain.find_type({domain.names().package(name.package), domain.names().symbol(name.name)});
  if (type == nullptr) throw std::logic_error("the library lacks the class " + std::string(name.name));
  ClassObject& class_object = type->module->is_native ? builtin_class(*type) : class_from_script(*type);
  classes[&name] = &class_object;
  return class_object;
}

ClassObject* new_class(const Type& statics, Value base, const Scope* scope) {
  const Type& type = *statics.instance;
  auto* base_class = coerce(base, *runtime().types.class_).as<ClassObject>();
  if (base_class == nullptr && type.base != nullptr) throw_nullish(Value::null());
  if (base_class != nullptr && &base_class->instance_type() != type.base) {
    throw_error(kVerifyError, ErrorCode::WrongBaseClass);
  }

  ClassObject* class_object = new_class_object(statics, scope);
  class_object->native = inherited_hooks(type);
  const auto* instance_scope = create<Scope>(scope, class_object, &statics, runtime().default_xml_namespace());
  VTable& instances = new_vtable(type, base_class != nullptr ? base_class->instances : nullptr, instance_scope);
  if (base_class != nullptr) inherit_refusal(instances, *base_class);
  attach_prototype(instances, *runtime().shapes.object->vtable);
  join(*class_object, instances);
  if (runtime().data(type).vtable == nullptr) {
    runtime().data(type).vtable = &instances;
    runtime().data(statics).vtable = class_object->shape->vtable;
  }
  invoke(*class_object->shape->vtable->initializer, class_object, {});
  return class_object;
}

Object* ClassObject::construct_ordinarily(Args args) const {
  Object* object = instantiate(*instances->shape);
  invoke(*instances->initializer, object, args);
  return object;
}

ClassObject* class_of(Value value) {
  const Shape& shape = shape_of(value);
  return shape.kind == Kind::Class ? &builtin_class(*runtime().types.class_) : shape.vtable->class_object;
}

ClassObject& apply_type(Value generic, Args arguments) {
  const auto* generic_class = cast<ClassObject>(generic);
  if (generic_class == nullptr || generic_class->instance_type().builtin != Builtin::Vector) {
    throw_error(kTypeError, ErrorCode::NotGeneric);
  }
  if (arguments.size() != 1) {
    throw_error(kTypeError, ErrorCode::TypeParameterCount,
                {qualified_name(generic_class->instance_type()), "1", std::to_string(arguments.size())});
  }
  const auto* element_class = cast<ClassObject>(arguments[0]);
  if (element_class == nullptr && !arguments[0].is_null()) throw_error(kVerifyError, ErrorCode::CorruptAbc);
  const Type& element = element_class != nullptr ? element_class->instance_type() : *runtime().types.any;
  Runtime::TypeData& data = runtime().data(element);
  if (data.vector_class == nullptr) {
    data.vector_class = &builtin_class(linking([&]() -> auto& { return runtime().domain.vector_of(element); }));
  }
  return *data.vector_class;
}

Shape& scope_shape(const Type& type) {
  if (&type == runtime().types.object) return *runtime().shapes.object;
  Runtime::TypeData& data = runtime().data(type);
  if (data.vtable == nullptr) {
    VTable& vtable = new_vtable(type, nullptr, nullptr);
    vtable.shape = new_root_shape(vtable, nullptr);
    data.vtable = &vtable;
  }
  return *data.vtable->shape;
}

}  // namespace avm2::vm
