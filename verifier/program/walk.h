// Verifies whole files. A method's scope types come from the code that creates it, so the walk goes outward from the
// script initializers.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "verifier/diagnostic.h"
#include "verifier/module.h"
#include "verifier/verified_method.h"

namespace avm2::verifier {

struct Verdict {
  const Method* method = nullptr;
  const VerifiedMethod* verified = nullptr;
  std::unique_ptr<const Diagnostic> rejection;
  const Method* blocked_by = nullptr;  // Of an unreached method: the rejected one that would have led to it, if any.

  [[nodiscard]] bool is_unreached() const { return verified == nullptr && rejection == nullptr; }
};

// The modules are of one domain. Gives the methods that they reach, nearest first, then each body that nothing reaches.
std::vector<Verdict> verify_all(std::span<const Module* const> modules);

}  // namespace avm2::verifier
