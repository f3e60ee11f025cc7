// Holds one program to the promise: what the verifier accepts passes the frame checker and the audit, and prints the
// same on every engine.
#pragma once

#include <cstdint>
#include <string>

#include "abc/program.h"

namespace avm2::soundness {

enum class Stage : std::uint8_t { Verifier, Checked, Audit, Typed, Untyped };

// Such as "the typed engine".
const char* to_string(Stage stage);

struct Finding {
  enum class Kind : std::uint8_t {
    Agreed,
    Rejected,      // By the verifier.
    Inconclusive,  // It does not end, overflows the stack, or prints something else each time.
    // The typed engine binds a name past a scope that the verifier cannot see into, as Flash's compiler does. The
    // other two look inside, as Flash's interpreter does. Each pair agrees, and the audit passes.
    BoundEarly,
    Fault,
  };

  Kind kind = Kind::Agreed;
  Stage culprit = Stage::Verifier;
  std::string details;
};

// Runs in this process, and keeps `stage` up to date for whoever survives a crash. Throws abc::InputError.
Finding try_program(const abc::Program& written, Stage& stage);

}  // namespace avm2::soundness
