// Turns a declaration into an ABC file with one script, whose one trait is the class, function or constant.
#include "builtins/declaration.h"

#include <string>

#include "abc/builder.h"
#include "verifier/module.h"
#include "vm/errors.h"
#include "vm/objects/array.h"

namespace avm2::builtins {
namespace {

using abc::ConstantKind;
using abc::Index;
using abc::NamespaceKind;
using abc::TraitKind;

Index definition_name(abc::Builder& builder, const ClassName& name) {
  return builder.qname(builder.ns(NamespaceKind::Package, name.package), name.name);
}

// A vector's element is spelled as getQualifiedClassName spells it: "Vector.<flash.events::Event>".
Index type_name(abc::Builder& builder, const ClassName& type) {
  constexpr std::string_view kVectorOf = "Vector.<";
  if (type.name.empty() || type.name == "*") return 0;
  if (!type.name.starts_with(kVectorOf)) return definition_name(builder, type);

  ClassName element{"", type.name.substr(kVectorOf.size(), type.name.size() - kVectorOf.size() - 1)};
  if (const std::size_t colons = element.name.find("::"); colons < element.name.find('<')) {
    element = {element.name.substr(0, colons), element.name.substr(colons + 2)};
  }
  const Index generic = definition_name(builder, {vm::kVectorPackage, "Vector"});
  return builder.type_name(generic, type_name(builder, element));
}

struct TypedConstant {
  abc::Constant constant;
  std::string_view type;
};

// Index 0 would mean the type's default, so the constants that have no pool repeat their kind there, as compilers do.
abc::Constant poolless(ConstantKind kind) { return {kind, static_cast<Index>(kind)}; }

struct LiteralEncoder {
  abc::Builder& builder;

  TypedConstant operator()(std::monostate /*undefined*/) const { return {}; }
  TypedConstant operator()(std::nullptr_t) const { return {poolless(ConstantKind::Null), ""}; }
  TypedConstant operator()(bool truth) const {
    return {poolless(truth ? ConstantKind::True : ConstantKind::False), "Boolean"};
  }
  TypedConstant operator()(std::int32_t i) const { return {{ConstantKind::Int, builder.integer(i)}, "int"}; }
  TypedConstant operator()(std::uint32_t u) const {
    return {{ConstantKind::Uint, builder.unsigned_integer(u)}, "uint"};
  }
  TypedConstant operator()(double d) const { return {{ConstantKind::Double, builder.number(d)}, "Number"}; }
  TypedConstant operator()(float f) const { return {{ConstantKind::Float, builder.single(f)}, "float"}; }
  TypedConstant operator()(const char* text) const { return {{ConstantKind::String, builder.string(text)}, "String"}; }
};

abc::Trait constant_trait(abc::Builder& builder, Index name, const Literal& value) {
  const auto [constant, type] = std::visit(LiteralEncoder{builder}, value);
  return {.name = name, .kind = TraitKind::Const, .type = type_name(builder, {"", type}), .value = constant};
}

abc::Method native_method(abc::Builder& builder, const NativeSignature& signature, Defaults defaults) {
  abc::Method method{.return_type = type_name(builder, signature.result), .flags = abc::Method::Native};
  for (const ClassName& type : signature.parameters) method.parameter_types.push_back(type_name(builder, type));
  for (const Literal& value : defaults) method.defaults.push_back(std::visit(LiteralEncoder{builder}, value).constant);
  if (!method.defaults.empty()) method.flags |= abc::Method::HasOptional;
  if (signature.has_rest) method.flags |= abc::Method::NeedRest;
  return method;
}

// An instance would let an interface's natives, which are there for their signatures, run on the wrong struct.
Value refuse_interface(vm::ClassObject& self, Args /*args*/) {
  vm::throw_error(vm::kVerifyError, vm::ErrorCode::NotImplemented, {to_string(*self.instance_type().initializer)});
}

Word do_nothing(const Word* /*words*/, std::uint32_t /*count*/) { return Value::undefined().bits(); }

}  // namespace

Member& Member::ignore_extra_arguments() {
  abc::Method& method = builder_.file().methods[method_];
  if (!method.has(abc::Method::NeedRest)) method.flags |= abc::Method::IgnoreRest;
  return *this;
}

Member& Member::is_override() {
  trait().is_override = true;
  return *this;
}

Member& Member::is_final() {
  trait().is_final = true;
  return *this;
}

Member& Member::returns(const ClassName& type) {
  builder_.file().methods[method_].return_type = type_name(builder_, type);
  return *this;
}

Member& Member::parameter(std::size_t index, const ClassName& type) {
  builder_.file().methods[method_].parameter_types.at(index) = type_name(builder_, type);
  return *this;
}

// Only an instance's member can override or be final, and it is the latest one.
abc::Trait& Member::trait() { return builder_.file().classes.front().instance_traits.back(); }

struct Declaration::Parts {
  ClassName name;
  abc::Builder builder;
  Declared declared;
  std::vector<abc::Trait> script_traits;  // Empty while the name may still be a class's.

  abc::Class& klass() { return builder.file().classes.front(); }

  Index add_method(abc::Method method, vm::Native code) {
    builder.file().methods.push_back(std::move(method));
    declared.natives.push_back(code);
    return static_cast<Index>(declared.natives.size() - 1);
  }

  Index add_empty_method() { return add_method({.flags = abc::Method::Native}, do_nothing); }

  Index internal_name() { return builder.qname(builder.ns(NamespaceKind::PackageInternal, name.package), name.name); }

  Index member_name(const MemberName& member) {
    if (!member.uri.empty()) return builder.qname(builder.ns(NamespaceKind::Plain, member.uri), member.local);
    if (!klass().has(abc::Class::Interface)) return definition_name(builder, {"", member.local});
    // Compilers give each interface's members a namespace of their own.
    const std::string uri = std::string(name.package) + (name.package.empty() ? "" : ":") + std::string(name.name);
    return builder.qname(builder.ns(NamespaceKind::Plain, uri), member.local);
  }
};

Declaration::Declaration(ClassName name) : parts_(std::make_unique<Parts>()) {
  parts_->name = name;
  abc::Builder& builder = parts_->builder;
  const bool is_root = name.package.empty() && name.name == "Object";
  builder.file().classes.push_back({.name = definition_name(builder, name),
                                    .base = is_root ? 0 : definition_name(builder, vm::Object::kClass),
                                    .flags = abc::Class::Sealed});
  // The script's initializer takes index 0, so that a constructor of 0 can mean that none has been declared.
  parts_->add_empty_method();
}

Declaration::~Declaration() = default;

void Declaration::needs_floats() { parts_->builder.file().version = abc::kFloatVersion; }

void Declaration::extends(const ClassName& base) { parts_->klass().base = definition_name(parts_->builder, base); }

void Declaration::implements(const ClassName& interface) {
  parts_->klass().interfaces.push_back(definition_name(parts_->builder, interface));
}

void Declaration::is_dynamic() { parts_->klass().flags &= ~abc::Class::Sealed; }

void Declaration::is_final() { parts_->klass().flags |= abc::Class::Final; }

void Declaration::is_interface() {
  parts_->klass().flags |= abc::Class::Interface;
  parts_->klass().base = 0;
  native_class().construct = refuse_interface;
}

vm::NativeClass& Declaration::native_class() { return parts_->declared.native_class; }

void Declaration::static_constant(MemberName name, Literal value) {
  parts_->klass().static_traits.push_back(constant_trait(parts_->builder, parts_->member_name(name), value));
}

void Declaration::untyped_static_constant(MemberName name, Literal value) {
  static_constant(name, value);
  parts_->klass().static_traits.back().type = 0;
}

void Declaration::constant(Literal value) {
  parts_->script_traits.push_back(constant_trait(parts_->builder, parts_->klass().name, value));
}

void Declaration::namespace_constant(std::string_view uri) {
  const abc::Constant value{ConstantKind::Namespace, parts_->builder.ns(NamespaceKind::Plain, uri)};
  parts_->script_traits.push_back({.name = parts_->klass().name, .kind = TraitKind::Const, .value = value});
}

Member Declaration::add(Place place, TraitKind kind, MemberName name, const NativeSignature& signature,
                        Defaults defaults) {
  abc::Class& klass = parts_->klass();
  const Index method = parts_->add_method(native_method(parts_->builder, signature, defaults), signature.code);
  Member member(parts_->builder, method);
  switch (place) {
    case Place::Instance:
      klass.instance_traits.push_back({.name = parts_->member_name(name), .kind = kind, .item = method});
      break;
    case Place::Static:
      klass.static_traits.push_back({.name = parts_->member_name(name), .kind = kind, .item = method});
      break;
    case Place::Prototype:
      native_class().prototype_functions.push_back({name.local, method});
      if (signature.parameters.empty()) member.ignore_extra_arguments();
      break;
    case Place::Constructor:
      klass.constructor = method;
      member.returns({});
      break;
    case Place::Global:
      parts_->script_traits.push_back({.name = klass.name, .kind = kind, .item = method});
      break;
    case Place::Internal:
      parts_->script_traits.push_back({.name = parts_->internal_name(), .kind = kind, .item = method});
      break;
    case Place::Nowhere:
      break;
  }
  return member;
}

void Declaration::add_field(MemberName name, const ClassName& type, std::uint32_t offset) {
  parts_->klass().instance_traits.push_back(
      {.name = parts_->member_name(name), .kind = TraitKind::Var, .type = type_name(parts_->builder, type)});
  native_class().field_offsets.push_back(offset);
}

Declared Declaration::finish() {
  abc::File& file = parts_->builder.file();
  if (parts_->script_traits.empty()) {
    abc::Class& klass = parts_->klass();
    if (klass.constructor == 0) klass.constructor = parts_->add_empty_method();
    klass.static_initializer = parts_->add_empty_method();
    parts_->script_traits.push_back({.name = klass.name, .kind = TraitKind::Class});
  } else {
    file.classes.clear();
  }
  file.scripts.push_back({.traits = std::move(parts_->script_traits)});
  parts_->declared.file = std::make_shared<const abc::File>(std::move(file));
  return std::move(parts_->declared);
}

vm::Routine& unnamed_routine(const vm::ClassObject& declarer) {
  constexpr Index kFirstDeclared = 1;
  return *vm::Routine::create(declarer.instance_type().module->method(kFirstDeclared), nullptr, nullptr);
}

}  // namespace avm2::builtins
