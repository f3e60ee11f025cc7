// Class objects, and what the runtime needs to know of the builtin ones.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "verifier/domain.h"
#include "vm/calls/function.h"

namespace avm2::vm {

struct ClassObject;

// The C++ side of a builtin class.
struct NativeClass {
  using Hook = Value (*)(ClassObject& self, Args args);

  struct PrototypeFunction {
    std::string_view name;
    abc::Index method = 0;
  };

  // These three are inherited if `size` is 0.
  std::uint32_t size = 0;
  Kind kind = Kind::Object;
  const Behavior* behavior = nullptr;

  std::vector<std::uint32_t> field_offsets;  // Of its instance slots, in order, if they are fields of the struct.
  std::vector<PrototypeFunction> prototype_functions;
  bool prototype_is_instance = false;
  Hook call = nullptr;       // `C(args)`, in place of a cast.
  Hook construct = nullptr;  // `new C(args)`, in place of the constructor. It must return an instance of `self`.
  void (*setup)(ClassObject& self) = nullptr;  // Runs once, when the class object and its prototype are complete.
};

// The builtins: their declarations, for the verifier, and their code.
class Library : public verifier::Library {
 public:
  [[nodiscard]] virtual Native native(const verifier::Method& method) const = 0;
  // Null unless the type is a class that this library declares.
  [[nodiscard]] virtual const NativeClass* native_class(const Type& instance_type) const = 0;
};

struct ClassObject : Object {
  static constexpr Kind kKind = Kind::Class;
  static constexpr ClassName kClass{"", "Class"};

  VTable* instances = nullptr;
  // Of a builtin class, and of Vector.<*> for each other Vector.<T>. For a program's class, see inherited_hooks.h.
  const NativeClass* native = nullptr;

  [[nodiscard]] const Type& instance_type() const { return *instances->type; }
  [[nodiscard]] Object& instance_prototype() const { return *instances->shape->prototype; }

  // Makes an instance and calls its constructor, whatever NativeClass::construct says.
  Object* construct_ordinarily(Args args) const;
};

// What `newclass` does: creates the class and runs its static initializer.
ClassObject* new_class(const Type& statics, Value base, const Scope* scope);

// A native class, created on first use.
ClassObject& builtin_class(const Type& instance_type);
// Any class of the library, native or not. Cached by the address of `name`, which must be static.
ClassObject& builtin_class(const ClassName& name);
// The class of a value that is neither null nor undefined. Null for activations and global objects.
ClassObject* class_of(Value value);
// `generic.<arguments>`.
ClassObject& apply_type(Value generic, Args arguments);

// An instance of a builtin class with zeroed fields. No constructor is called.
template <class T>
T* make() {
  return static_cast<T*>(instantiate(*builtin_class(T::kClass).instances->shape));
}

// Its `shape` is left for the caller to set.
VTable& new_vtable(const Type& type, VTable* base, const Scope* scope);
// Enough of a builtin class to make instances. Its prototype is empty until builtin_class() has been called.
VTable& builtin_vtable(const Type& type);

const Layout& layout_of(const Type& type);
// Of activations and catch scopes, which have no class and no prototype.
Shape& scope_shape(const Type& type);

}  // namespace avm2::vm
