// Names types by what declares them.
#include "verifier/proof/type_notation.h"

#include "verifier/link/registry.h"
#include "verifier/proof/frames_file.h"

namespace avm2::verifier {
namespace {

constexpr std::string_view kStatics = "statics ";
constexpr std::string_view kVector = "vector ";
constexpr std::string_view kGlobal = "global ";
constexpr std::string_view kUnknown = "unknown ";

// Room for the deepest type name that a file may have, and a bound on the recursion.
constexpr std::size_t kMaxLength = 4096;

QualifiedName parse_name(NameTable& names, std::string_view text) {
  const std::size_t colons = text.rfind("::");
  if (colons == std::string_view::npos) return {names.package(""), names.symbol(text)};
  return {names.package(text.substr(0, colons)), names.symbol(text.substr(colons + 2))};
}

std::span<const Catch> catches_if_sound(const Method& method) {
  try {
    return method.catches();
  } catch (const Rejection&) {
    return {};  // Such a method has no frames, and gives its catch scopes to no other.
  }
}

}  // namespace

TypeNotation::TypeNotation(std::span<const Module* const> modules) : domain_(*modules.front()->domain) {
  for (const Type* special : {domain_.types().any, domain_.types().undefined, domain_.types().null}) {
    add(*special, to_string(*special));
  }
  for (std::size_t number = 0; number < modules.size(); ++number) add_types_of(*modules[number], number);
}

void TypeNotation::add_types_of(const Module& module, std::size_t number) {
  const auto place = [&](std::size_t index) { return std::to_string(number) + "." + std::to_string(index); };
  for (abc::Index i = 0; i < module.file->classes.size(); ++i)
    add(*module.class_statics(i).instance, "class " + place(i));
  for (abc::Index i = 0; i < module.scripts().size(); ++i) add(*module.scripts()[i], "script " + place(i));
  for (const abc::Body& body : module.file->bodies) {
    const Method& method = module.method(body.method);
    if (method.activation != nullptr) add(*method.activation, "activation " + place(method.index));
    const std::span<const Catch> catches = catches_if_sound(method);
    for (std::size_t i = 0; i < catches.size(); ++i) {
      const Type& scope = *catches[i].scope;
      if (scope.kind == TypeKind::Catch) add(scope, "catch " + place(method.index) + "." + std::to_string(i));
    }
  }
}

void TypeNotation::add(const Type& type, std::string text) {
  types_.emplace(text, &type);
  texts_.emplace(&type, std::move(text));
}

const std::string& TypeNotation::write(const Type& type) {
  if (!texts_.contains(&type)) add(type, compose(type));
  return texts_.at(&type);
}

std::string TypeNotation::compose(const Type& type) {
  if (type.is_unknown()) return std::string(kUnknown) + std::string(type.name.local->text);
  if (type.kind == TypeKind::Class) return std::string(kStatics) + write(*type.instance);
  if (type.element != nullptr) return std::string(kVector) + write(*type.element);
  if (!type.module->is_builtin && !type.module->is_declarations) {
    throw FramesError("the frames need the type " + to_string(type) + " of " + type.module->origin);
  }
  if (type.kind != TypeKind::Script) return qualified_name(type);
  return std::string(kGlobal) + to_string(name_of(*type.module, type.traits.front().name));
}

const Type* TypeNotation::read(std::string_view text) {
  if (const auto known = types_.find(std::string(text)); known != types_.end()) return known->second;
  const Type* type = text.size() <= kMaxLength ? parse(text) : nullptr;
  if (type != nullptr) types_.emplace(text, type);
  return type;
}

const Type* TypeNotation::parse(std::string_view text) {
  Registry& registry = registry_of(domain_);
  if (text.starts_with(kStatics)) {
    const Type* instance = read(text.substr(kStatics.size()));
    return instance != nullptr ? instance->statics : nullptr;
  }
  if (text.starts_with(kVector)) {
    const Type* element = read(text.substr(kVector.size()));
    return element != nullptr ? &domain_.vector_of(*element) : nullptr;
  }
  if (text.starts_with(kGlobal)) {
    const QualifiedName name = parse_name(registry.names, text.substr(kGlobal.size()));
    return domain_.find_definition({.local = name.local, .namespaces = {&name.ns, 1}}).script;
  }
  if (!text.starts_with(kUnknown)) return domain_.find_type(parse_name(registry.names, text));
  if (registry.options.assume == Assume::None) return nullptr;
  const QualifiedName name{registry.public_ns, registry.names.symbol(text.substr(kUnknown.size()))};
  return &registry.types.unknown(name, *registry.core.object);
}

}  // namespace avm2::verifier
