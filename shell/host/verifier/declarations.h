// The builtins' declarations without their code, so that verifying needs no runtime and no collector.
#pragma once

#include <span>
#include <string_view>

#include "verifier/domain.h"

namespace avm2::embed {

const verifier::Library& declared_library();

struct StoredDeclaration {
  verifier::GlobalName name;
  std::string_view abc;
};

// The build defines it, by running write_declarations.cpp.
std::span<const StoredDeclaration> stored_declarations();

}  // namespace avm2::embed
