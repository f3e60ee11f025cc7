// Queries on a linked type.
#include "verifier/type.h"

#include <algorithm>

#include "verifier/link/members.h"

namespace avm2::verifier {

bool Type::inherits_distantly(const Type& other) const {
  if (other.kind == TypeKind::Interface || other.is_unknown()) {
    return std::find(interfaces.begin(), interfaces.end(), &other) != interfaces.end();
  }
  if (other.depth < kDisplaySize) return false;
  const Type* type = this;
  while (type->depth > other.depth) type = type->base;
  return type == &other;
}

Binding Type::find(const Name& name) const {
  if (!name.is_binding()) return {};
  for (const Type* type = this; type != nullptr; type = type->base) {
    if (const Binding binding = type->members_->table.find(name.local, name.namespaces)) return binding;
  }
  return {};
}

Binding Type::find(QualifiedName name) const { return find(Name{.local = name.local, .namespaces = {&name.ns, 1}}); }

std::span<const Slot> Type::slots() const {
  if (!members_->is_resolved) resolve();
  return members_->slots;
}

std::span<const Method* const> Type::methods() const {
  if (!members_->is_resolved) resolve();
  return members_->methods;
}

std::string to_string(const Type& type) {
  if (type.kind == TypeKind::Class) return "class " + to_string(*type.instance);
  const std::string_view package = type.name.ns->uri->text;
  return (package.empty() ? "" : std::string(package) + ".") + std::string(type.name.local->text);
}

std::string qualified_name(const Type& type) { return to_string(type.name); }

}  // namespace avm2::verifier
