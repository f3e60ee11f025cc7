// The part of the library that is written in ActionScript: player/script/, where each source has its ABC beside it.
#pragma once

#include <span>
#include <string_view>

#include "vm/objects/class.h"

namespace avm2::builtins {

struct CompiledScript {
  vm::ClassName name;
  std::string_view abc;
};

// Sorted by name, and then by package. The build defines it, by running embed_scripts.cmake.
std::span<const CompiledScript> compiled_scripts();

}  // namespace avm2::builtins
