// Frames as versioned JSON. docs/verifier.md describes the format.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "verifier/proof/checker.h"

namespace avm2::verifier {

inline constexpr int kFramesVersion = 1;

// The text is no frames file, or is not one for these modules.
class FramesError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Both take the modules that Domain::load gave, all of them and in order.

// The frames of each method that the domain has verified and accepted. Throws FramesError if they are far
// larger than the code.
std::string export_frames(std::span<const Module* const> modules);

// It trusts nothing in the text, and leaves it to check_frames to confirm the frames. Throws FramesError.
std::vector<MethodFrames> import_frames(std::span<const Module* const> modules, std::string_view json);

}  // namespace avm2::verifier
