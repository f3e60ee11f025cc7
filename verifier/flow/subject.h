// What is being verified, and in which surroundings.
#pragma once

#include "verifier/domain.h"
#include "verifier/link/members.h"

namespace avm2::verifier {

struct Subject {
  const Method& method;
  const abc::Body& body;
  const ScopeChain& outer;
  RuleSet rules;
  std::uint32_t horizon;  // Definitions of later modules are out of sight.
  Budget& budget;
};

// Makes the checks that come before any of the code is read. Throws Rejection.
Subject prepare(const Method& method, const Trial* trial = nullptr);

}  // namespace avm2::verifier
