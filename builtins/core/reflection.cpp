// getQualifiedClassName, getQualifiedSuperclassName and getDefinitionByName.
#include "builtins/core/reflection.h"

#include <string>

#include "builtins/checks.h"
#include "builtins/collections/vector/elements.h"
#include "builtins/core/declarations.h"
#include "vm/errors.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr std::string_view kVectorOf = "Vector.<";

// A class object counts as one of its instances.
const vm::Type& instance_side(Value value) {
  const vm::Type& type = reflected_type(value);
  return type.instance != nullptr ? *type.instance : type;
}

vm::String* get_qualified_class_name(Value value) { return vm::runtime().string(qualified_name(instance_side(value))); }

vm::String* get_qualified_superclass_name(Value value) {
  const vm::Type* base = instance_side(value).base;
  return base != nullptr ? vm::runtime().string(qualified_name(*base)) : nullptr;
}

ClassName split(std::string_view name) {
  const std::string_view generic = name.substr(0, name.find(kVectorOf));
  if (const std::size_t colons = generic.rfind("::"); colons != std::string_view::npos) {
    return {name.substr(0, colons), name.substr(colons + 2)};
  }
  const std::size_t dot = generic.rfind('.');
  return dot != std::string_view::npos ? ClassName{name.substr(0, dot), name.substr(dot + 1)} : ClassName{"", name};
}

std::optional<Value> find_as(const verifier::Module* user, const ClassName& wanted, const verifier::AppDomain& domain) {
  vm::Runtime& runtime = vm::runtime();
  vm::Name name = vm::public_name(wanted.name);
  name.set_namespace(*runtime.namespace_value(*runtime.domain.names().package(wanted.package)));
  name.user = user;
  const vm::Object* global = runtime.find_definition(name, &domain);
  if (global == nullptr) return std::nullopt;
  return vm::get_property(global, name);
}

// Flash forgets the caller's version for a name with no separator in it: "JSON" is found where ".JSON" is not.
std::optional<Value> find_plain_definition(std::string_view name, const verifier::AppDomain& domain) {
  const ClassName parts = split(name);
  const std::optional<Value> found = find_as(vm::runtime().calling_module(), parts, domain);
  return found || parts.name != name ? found : find_as(nullptr, parts, domain);
}

// The T of "Vector.<T>".
std::optional<std::string_view> element_of(std::string_view name) {
  const auto [package, local] = split(name);
  const bool may_be_vector = package.empty() || package == vm::kVectorPackage;
  if (!may_be_vector || !local.starts_with(kVectorOf) || !name.ends_with('>')) return std::nullopt;
  return local.substr(kVectorOf.size(), local.size() - kVectorOf.size() - 1);
}

ObjectValue get_definition_by_name(vm::String* name) { return get_definition_as_object(non_null(name, "name")); }

}  // namespace

const vm::Type& reflected_type(Value value) {
  const verifier::CoreTypes& types = vm::runtime().types;
  if (value.is_nullish()) return value.is_null() ? *types.null : *types.undefined;
  if (!value.is_number()) return vm::type_of(value);
  // Flash goes by what fits beside the tag of a 32-bit value.
  constexpr std::int32_t kIntLimit = 1 << 28;
  const Value number = Value::number(value.as_number());
  const bool is_small = number.is_int() && number.as_int() >= -kIntLimit && number.as_int() < kIntLimit;
  return is_small ? *types.int32 : *types.number;
}

std::optional<Value> find_definition(std::string_view name, const verifier::AppDomain* domain) {
  if (domain == nullptr) domain = &vm::runtime().calling_app_domain();
  const std::optional<std::string_view> inner = element_of(name);
  if (!inner) return find_plain_definition(name, *domain);

  vm::runtime().check_native_stack();
  const std::optional<Value> element = inner == "*" ? Value::null() : find_definition(*inner, domain);
  if (!element) return std::nullopt;
  return &vm::apply_type(&vm::builtin_class(vectors::kGeneric), Args(&*element, 1));
}

bool is_defined(std::string_view name, const verifier::AppDomain& domain) {
  const std::optional<std::string_view> inner = element_of(name);
  if (!inner) return find_plain_definition(name, domain).has_value();
  vm::runtime().check_native_stack();
  return inner == "*" || is_defined(*inner, domain);
}

Value get_definition(std::string_view name, const verifier::AppDomain* domain) {
  if (const std::optional<Value> definition = find_definition(name, domain)) return *definition;
  vm::throw_error(vm::kReferenceError, vm::ErrorCode::UndefinedVariable, {std::string(split(name).name)});
}

ObjectValue get_definition_as_object(const vm::String& name, const verifier::AppDomain* domain) {
  const Value definition = get_definition(name.utf8(), domain);
  return {definition.is_undefined() ? Value::null() : definition};
}

Value library_definition(const ClassName& name) {
  return find_as(nullptr, name, vm::runtime().domain.main_app_domain()).value_or(Value::undefined());
}

vm::ClassObject* get_class_by_name(vm::String* name) {
  return vm::coerce(get_definition(given(name, "name").utf8()), *vm::runtime().types.class_).as<vm::ClassObject>();
}

void declare_get_qualified_class_name(Declaration& function) { function.function<&get_qualified_class_name>(); }

void declare_get_qualified_superclass_name(Declaration& function) {
  function.function<&get_qualified_superclass_name>();
}

void declare_get_definition_by_name(Declaration& function) { function.function<&get_definition_by_name>(); }

}  // namespace avm2::builtins
