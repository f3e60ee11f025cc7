// Stands in for the classes and functions of Flash's that the library lacks, so that a program may name them.
#pragma once

#include <unordered_map>

#include "verifier/link/api.h"
#include "verifier/link/definitions.h"

namespace avm2::verifier {

// A placeholder is a native module with one definition, which has no members. Nothing is assumed of it: the runtime
// refuses to make an instance of it or of a subclass, so whatever the verifier proves of those holds.
class Placeholders {
 public:
  explicit Placeholders(Registry& registry) : registry_(registry) {}

  // For a name that nothing defines. Null unless Flash has it, at the version of the file that uses it.
  const Module* find(const Name& name);
  // Null unless find() has made a class or interface of that name.
  [[nodiscard]] const Type* existing_type(QualifiedName name) const;

 private:
  const Module& make(QualifiedName name, const ApiRow& definition);

  Registry& registry_;
  std::unordered_map<QualifiedName, const Module*, QualifiedNameHash> made_;
};

// The file that declares a definition's placeholder.
abc::File placeholder_file(const ApiRow& row);

// Null for a function's.
const Type* type_of_placeholder(const Module* placeholder);

}  // namespace avm2::verifier
