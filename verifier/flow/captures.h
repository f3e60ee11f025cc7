// The scope types that a method gives to the functions, classes and activation that it creates.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "verifier/flow/solver.h"

namespace avm2::verifier {

// Adds the type's initializer and the methods that it declares.
void add_methods_of(const Type& type, std::vector<const Method*>& methods);

class CapturedScopes {
 public:
  // Checks the captures against each other and against earlier ones, but changes nothing. Throws Rejection.
  CapturedScopes(const Subject& subject, std::span<const Capture> captures);

  // Records the scope types, and gives the methods that they are for.
  std::vector<const Method*> commit();

 private:
  using Home = const ScopeChain**;  // Where a function or a type keeps its chain.

  void capture_function(const Method& function, const Capture& capture);
  void capture_class(const Type& statics, const Capture& capture);
  void check_base_scope(const Type& instance, const Capture& capture) const;
  [[nodiscard]] ScopeChain chain_at(const Capture& capture) const;
  [[nodiscard]] Entry captured(const Entry& scope) const;
  // False if it has a different chain already.
  bool give(const Type& type, ScopeChain chain);
  bool give(Home home, ScopeChain chain);

  const Subject& subject_;
  Registry& registry_;
  std::unordered_map<Home, ScopeChain> chains_;
  std::vector<const Method*> created_;
};

}  // namespace avm2::verifier
