// `avm2 run --verify eager`: verifies all the files before any of them runs.
#pragma once

#include <span>
#include <string>

#include "verifier/domain.h"

namespace avm2::shell {

struct EagerResult {
  std::size_t verified = 0;
  bool is_accepted = true;
  std::string first_rejection;  // Explained, without colour.
};

// Explains each rejection on standard error. It uses a domain of its own, so that the program still sees each file
// loaded in its turn.
EagerResult verify_eagerly(std::span<const std::shared_ptr<const abc::Program>> programs,
                           verifier::DomainOptions options, bool traces);

}  // namespace avm2::shell
