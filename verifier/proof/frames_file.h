// Frames as versioned JSON. docs/verifier.md describes the format.
#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "verifier/proof/checker.h"

namespace avm2::verifier {

inline constexpr int kFramesVersion = 1;

// What a method's frames may claim depends on the library's declarations, so a frames file says which it was written
// against. A release that changes them takes a new number, and keeps the former ones for the files that need them.
inline constexpr std::uint32_t kFirstLibrary = 1;
inline constexpr std::uint32_t kSecondLibrary = 2;
inline constexpr std::uint32_t kCurrentLibrary = 3;

// The text is no frames file, or is not one for these modules.
class FramesError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// What a frames file was written against.
struct FramesBasis {
  std::uint32_t library = kCurrentLibrary;
  bool knows_player_exactly = true;  // As in DomainOptions.
};

// Throws FramesError.
FramesBasis basis_of_frames(std::string_view json);

// Both take the modules that Domain::load gave, all of them and in order.

// The frames of each method that the domain has verified and accepted. Throws FramesError if they are far
// larger than the code.
std::string export_frames(std::span<const Module* const> modules);

// It trusts nothing in the text, and leaves it to check_frames to confirm the frames. Throws FramesError.
std::vector<MethodFrames> import_frames(std::span<const Module* const> modules, std::string_view json);

}  // namespace avm2::verifier
