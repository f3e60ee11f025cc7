// Writes a type so that another run, which loads the same files, finds the same one. docs/verifier.md has the grammar.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>

#include "verifier/module.h"

namespace avm2::verifier {

class TypeNotation {
 public:
  // The modules are of one domain, and there is at least one. They are numbered by their place here.
  explicit TypeNotation(std::span<const Module* const> modules);

  const std::string& write(const Type& type);
  // Null if the text names no type.
  const Type* read(std::string_view text);

 private:
  void add_types_of(const Module& module, std::size_t number);
  void add(const Type& type, std::string text);
  const Type* read_name(std::string_view text);

  Domain& domain_;
  std::unordered_map<const Type*, std::string> texts_;
  std::unordered_map<std::string, const Type*> types_;
};

}  // namespace avm2::verifier
