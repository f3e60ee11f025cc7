// Makes types.
#include "verifier/link/type_store.h"

namespace avm2::verifier {

Type& TypeStore::make(TypeKind kind, QualifiedName name, const Module* module, const Type* base) {
  Type& type = types_.emplace_back();
  type.members_ = &members_.emplace_back();
  type.members_->is_resolved = module == nullptr;
  type.id = static_cast<std::uint32_t>(types_.size() - 1);
  type.kind = kind;
  type.name = name;
  type.module = module;
  type.base = base;
  if (base != nullptr) {
    type.ancestors = base->ancestors;
    type.depth = base->depth + 1;
    type.interfaces = base->interfaces;
    type.is_partly_known = base->is_partly_known;
  }
  if (type.depth < Type::kDisplaySize) type.ancestors[type.depth] = &type;
  return type;
}

const Type& TypeStore::unknown(QualifiedName name, const Type& object) {
  const Type*& known = unknown_[name.local];
  if (known == nullptr) {
    Type& type = make(TypeKind::Unknown, name, nullptr, &object);
    type.is_partly_known = true;
    // A search for a name finds Object's methods, so their places must be filled.
    Members& members = members_of(type);
    members.methods.assign(object.methods().begin(), object.methods().end());
    members.method_count = members_of(object).method_count;
    known = &type;
  }
  return *known;
}

}  // namespace avm2::verifier
