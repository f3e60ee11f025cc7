// Queries on a linked type.
#include "verifier/type.h"

#include <algorithm>

#include "verifier/link/members.h"

namespace avm2::verifier {
namespace {

Binding search(const Type& start, const Name& name, std::uint64_t& steps) {
  for (const Type* type = &start; type != nullptr; type = type->base) {
    if (const Binding binding = members_of(*type).table.find(name, steps)) return binding;
  }
  return {};
}

Name as_name(const QualifiedName& name, const Module* user) {
  return {.local = name.local, .namespaces = {&name.ns, 1}, .user = user};
}

}  // namespace

bool Type::inherits_distantly(const Type& other) const {
  if (other.kind == TypeKind::Interface || other.is_unknown() || other.is_placeholder) {
    return std::find(interfaces.begin(), interfaces.end(), &other) != interfaces.end();
  }
  if (other.depth < kDisplaySize) return false;
  const Type* type = this;
  while (type->depth > other.depth) type = type->base;
  return type == &other;
}

Binding Type::find(const Name& name) const {
  std::uint64_t steps = 0;
  return name.is_binding() ? search(*this, name, steps) : Binding{};
}

Binding Type::find(QualifiedName name, const Module* user) const { return find(as_name(name, user)); }

Binding find_member(const Type& type, const Name& name, Budget& budget) {
  if (!name.is_binding()) return {};
  std::uint64_t steps = 0;
  const Binding binding = search(type, name, steps);
  budget.spend(steps);
  return binding;
}

Binding find_member(const Type& type, QualifiedName name, Budget& budget, const Module* user) {
  return find_member(type, as_name(name, user), budget);
}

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
