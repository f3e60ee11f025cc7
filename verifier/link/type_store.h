// Makes and owns the types of a domain.
#pragma once

#include <deque>
#include <set>
#include <unordered_map>

#include "verifier/link/members.h"

namespace avm2::verifier {

class TypeStore {
 public:
  // The type has no members until it is given traits and they are bound.
  Type& make(TypeKind kind, QualifiedName name, const Module* module = nullptr, const Type* base = nullptr);

  // Missing classes are told apart by their local names alone, since a set of open namespaces says no more.
  const Type& unknown(QualifiedName name, const Type& object);

  const ClassSet* intern(ClassSet classes) { return &*class_sets_.insert(std::move(classes)).first; }

  [[nodiscard]] const std::deque<Type>& all() const { return types_; }

 private:
  std::deque<Type> types_;
  std::deque<Members> members_;
  std::unordered_map<const Symbol*, const Type*> unknown_;
  std::set<ClassSet> class_sets_;
};

}  // namespace avm2::verifier
