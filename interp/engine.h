// Chooses and makes an engine.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <stdexcept>

#include "vm/runtime.h"

namespace avm2::interp {

class Coverage;

enum class EngineKind : std::uint8_t { Typed, Untyped, Checked };

// Of the program, without the library. The checks are counted in the code, not as it runs.
struct Statistics {
  std::uint64_t methods_verified = 0;
  double seconds_verifying = 0;
  double seconds_translating = 0;
  std::uint64_t checks_dropped = 0;
  std::uint64_t checks_kept = 0;
  // By the optimiser. A method or a loop counts each time that it is optimised.
  std::uint64_t units_optimized = 0;
  std::uint64_t calls_inlined = 0;
  std::uint64_t checks_removed = 0;
  std::uint64_t checks_hoisted = 0;
  std::uint64_t wrong_guesses = 0;  // As it runs.
};

struct EngineOptions {
  EngineKind kind = EngineKind::Typed;
  bool audits = false;           // Holds each value against its frame, and throws AuditFailure.
  bool profiles = false;         // Counts how often each of the program's instructions runs.
  int optimize_after = 500;      // Calls of a method, or turns of a loop.
  Coverage* coverage = nullptr;  // If not null, takes the counts of source lines.
  std::function<void(const verifier::Method&)> before_verifying;  // For the program's methods. May be empty.
};

// A value is not what the verifier proved it to be: a fault of ours, not of the program.
class AuditFailure : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

// Programs cannot catch it.
struct OutOfFuel {};

class Engine : public vm::Engine {
 public:
  void burn_fuel() {
    vm::runtime().heed_interrupt();
    if (fuel-- == 0) [[unlikely]]
      throw OutOfFuel();
  }

  Statistics statistics;
  // Lets a test end an endless program at the same point each time. The checked engine burns a unit at each call,
  // jump and catch, and the others at each probe.
  std::uint64_t fuel = std::numeric_limits<std::uint64_t>::max();
};

std::unique_ptr<Engine> make_engine(EngineOptions options);

}  // namespace avm2::interp
