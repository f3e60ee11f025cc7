// Confirms given frames in one pass over the code. It shares the rules with the verifier, and nothing of its merging.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "verifier/module.h"
#include "verifier/verified_method.h"

namespace avm2::verifier {

struct MethodFrames {
  const Method* method = nullptr;
  std::vector<Block> blocks;
};

struct ProofFault {
  const Method* method = nullptr;
  std::optional<abc::Offset> offset;
  std::string cause;  // For example "local 2 is String here, but the frame at 14 says int".
};

struct ProofReport {
  std::size_t confirmed = 0;
  std::vector<ProofFault> faults;  // One for each method that is not confirmed.
};

// Confirms that the frames, facts included, hold on every path through the method, whose scope types must be known.
// If they do, it records the scope types that the method gives to others, as Domain::verify does.
std::optional<ProofFault> check_frames(const Method& method, std::span<const Block> blocks);

// Confirms each method that the modules' scripts reach; one without frames is a fault, and so are frames for a method
// that nothing reaches. The domain need not have verified anything.
ProofReport check_frames(std::span<const Module* const> modules, std::span<const MethodFrames> frames);

}  // namespace avm2::verifier
