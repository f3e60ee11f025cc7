// Declares one builtin class, function or constant. The declaration becomes a small ABC file, which the verifier links
// like any other, and from which describeType and the SWC for compilers come too.
//
//   void declare_point(Declaration& point) {
//     point.instances<Point>();
//     point.constructor<&initialize>({0, 0});
//     point.getter<&length>("length");
//     point.as3_and_prototype<&to_string>("toString");
//   }
#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <string_view>
#include <variant>

#include "builtins/native.h"

namespace avm2::abc {
class Builder;
}

namespace avm2::builtins {

// A default value or constant: `kUndefined`, `nullptr`, a Boolean, a number or a string.
using Literal =
    std::variant<std::monostate, std::nullptr_t, bool, std::int32_t, std::uint32_t, double, float, const char*>;
inline constexpr std::monostate kUndefined;

using Defaults = std::initializer_list<Literal>;  // Of the last parameters.

inline constexpr std::string_view kAs3 = "http://adobe.com/AS3/2006/builtin";

// A member's name: public unless a namespace is given, as in `{kAs3, "push"}`.
struct MemberName {
  MemberName(const char* local) : local(local) {}  // NOLINT(google-explicit-constructor): a literal is a name.
  MemberName(std::string_view uri, std::string_view local) : uri(uri), local(local) {}

  std::string_view uri;
  std::string_view local;
};

enum class Place : std::uint8_t { Instance, Static, Prototype, Constructor, Global, Internal, Nowhere };

// A function that has just been declared.
class Member {
 public:
  Member(abc::Builder& builder, abc::Index method) : builder_(builder), method_(method) {}

  Member& ignore_extra_arguments();
  Member& is_override();
  Member& is_final();
  // Where the ActionScript types are not those that the C++ ones stand for, such as an interface. They must have the
  // same representation.
  Member& returns(const ClassName& type);
  Member& parameter(std::size_t index, const ClassName& type);

 private:
  abc::Trait& trait();

  abc::Builder& builder_;
  abc::Index method_;
};

// What a declaration turns into.
struct Declared {
  std::shared_ptr<const abc::File> file;
  std::vector<vm::Native> natives;  // By method index.
  vm::NativeClass native_class;
};

class Declaration {
 public:
  explicit Declaration(ClassName name);
  ~Declaration();

  // Only a file with floats sees the name.
  void needs_floats();

  // A class extends Object, is sealed and has a constructor without parameters, unless these say otherwise.
  void extends(const ClassName& base);
  void implements(const ClassName& interface);
  void is_dynamic();
  void is_final();
  // Call it first. The methods and accessors are declared with code all the same, for their signatures.
  void is_interface();

  // The struct that holds an instance, and what it does with undeclared names.
  template <class T>
  void instances(const vm::Behavior* behavior = nullptr) {
    static_assert(std::is_trivially_destructible_v<T>);
    native_class().size = sizeof(T);
    native_class().behavior = behavior;
    if constexpr (requires { T::kKind; }) native_class().kind = T::kKind;
  }
  vm::NativeClass& native_class();  // For the hooks.

  template <auto kFunction>
  Member constructor(Defaults defaults = {}) {
    return add(Place::Constructor, abc::TraitKind::Method, "", proven<kFunction>(), defaults);
  }
  template <auto kFunction>
  Member method(MemberName name, Defaults defaults = {}) {
    return add(Place::Instance, abc::TraitKind::Method, name, proven<kFunction>(), defaults);
  }
  template <auto kFunction>
  Member getter(MemberName name) {
    return add(Place::Instance, abc::TraitKind::Getter, name, proven<kFunction>(), {});
  }
  template <auto kFunction>
  Member setter(MemberName name) {
    return add(Place::Instance, abc::TraitKind::Setter, name, proven<kFunction>(), {});
  }
  // A variable that is a field of the struct: a Value, a double or a pointer.
  template <class T, class Field>
  void field(MemberName name, Field T::*member) {
    static_assert(sizeof(Field) == sizeof(Word));
    const T probe{};
    const auto offset =
        reinterpret_cast<const std::byte*>(&(probe.*member)) - reinterpret_cast<const std::byte*>(&probe);
    add_field(name, detail::class_name<Field>(), static_cast<std::uint32_t>(offset));
  }

  // A function on the prototype. Its receiver is a Value, a String& (converted) or a T& (checked).
  template <auto kFunction>
  Member prototype(const char* name, Defaults defaults = {}) {
    return add(Place::Prototype, abc::TraitKind::Method, name, native_signature<kFunction, Receiver::Coerced>(),
               defaults);
  }
  // Most of ECMAScript's methods exist twice. Returns the prototype's.
  template <auto kFunction>
  Member as3_and_prototype(const char* name, Defaults defaults = {}) {
    method<kFunction>({kAs3, name}, defaults);
    return prototype<kFunction>(name, defaults);
  }

  template <auto kFunction>
  Member static_method(MemberName name, Defaults defaults = {}) {
    return add(Place::Static, abc::TraitKind::Method, name, free<kFunction>(), defaults);
  }
  template <auto kFunction>
  Member static_getter(MemberName name) {
    return add(Place::Static, abc::TraitKind::Getter, name, free<kFunction>(), {});
  }
  template <auto kFunction>
  Member static_setter(MemberName name) {
    return add(Place::Static, abc::TraitKind::Setter, name, free<kFunction>(), {});
  }
  void static_constant(MemberName name, Literal value);  // Its type is the literal's.
  void untyped_static_constant(MemberName name, Literal value);

  // In place of a class, the declared name can be one of these.
  template <auto kFunction>
  Member function(Defaults defaults = {}) {
    return add(Place::Global, abc::TraitKind::Method, "", free<kFunction>(), defaults);
  }
  // These two are visible only within their package.
  template <auto kFunction>
  Member internal_function() {
    return add(Place::Internal, abc::TraitKind::Method, "", free<kFunction>(), {});
  }
  template <auto kFunction>
  Member internal_getter() {
    return add(Place::Internal, abc::TraitKind::Getter, "", free<kFunction>(), {});
  }
  void constant(Literal value);
  void namespace_constant(std::string_view uri);

  // Code that only unnamed_routine() reaches. One to a class, declared before any other function.
  template <auto kFunction>
  Member unnamed_function(Defaults defaults = {}) {
    return add(Place::Nowhere, abc::TraitKind::Method, "", free<kFunction>(), defaults);
  }

  Declared finish();

 private:
  template <auto kFunction>
  static constexpr NativeSignature proven() {
    return native_signature<kFunction, Receiver::Proven>();
  }
  template <auto kFunction>
  static constexpr NativeSignature free() {
    return native_signature<kFunction, Receiver::None>();
  }

  Member add(Place place, abc::TraitKind kind, MemberName name, const NativeSignature& signature, Defaults defaults);
  void add_field(MemberName name, const ClassName& type, std::uint32_t offset);

  struct Parts;
  std::unique_ptr<Parts> parts_;
};

vm::Routine& unnamed_routine(const vm::ClassObject& declarer);

// One line of the library's table of contents.
struct Builtin {
  ClassName name;
  void (*declare)(Declaration&) = nullptr;
};

}  // namespace avm2::builtins
