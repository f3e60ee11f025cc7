// Holds one program to the promise: what the verifier accepts passes the frame checker and the audit, and prints the
// same on every engine.
#pragma once

#include <cstdint>
#include <string>

#include "abc/program.h"

namespace avm2::soundness {

struct Finding {
  enum class Kind : std::uint8_t {
    Agreed,
    Rejected,      // By the verifier.
    Inconclusive,  // It does not end, overflows the stack, or prints something else each time.
    Fault,
  };

  Kind kind = Kind::Agreed;
  std::string culprit;  // Such as "the typed engine".
  std::string details;
};

Finding try_program(const abc::Program& program);

}  // namespace avm2::soundness
