// Chooses and makes an engine.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "vm/engine.h"

namespace avm2::interp {

enum class EngineKind : std::uint8_t { Typed, Untyped, Checked };

// The checks are counted in the code, not as it runs.
struct Statistics {
  std::uint64_t methods_verified = 0;
  double seconds_verifying = 0;
  double seconds_translating = 0;
  std::uint64_t checks_dropped = 0;
  std::uint64_t checks_kept = 0;
};

struct EngineOptions {
  EngineKind kind = EngineKind::Typed;
  std::function<void(const verifier::Method&)> before_verifying;  // May be empty.
};

class Engine : public vm::Engine {
 public:
  Statistics statistics;
};

std::unique_ptr<Engine> make_engine(EngineOptions options);

}  // namespace avm2::interp
