// An application domain: where a file's definitions go, and where its names are looked up.
#pragma once

#include <cstdint>

namespace avm2::verifier {

// The Domain that made it holds its definitions, and the runtime its memory.
struct AppDomain {
  const AppDomain* parent = nullptr;  // Null where only the library lies above it.
  std::uint32_t id = 0;               // Dense within the Domain.
};

}  // namespace avm2::verifier
