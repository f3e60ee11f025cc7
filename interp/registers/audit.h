// Holds the values of a running method against what the verifier claimed about them.
#pragma once

#include <vector>

#include "interp/registers/instruction.h"
#include "verifier/frame.h"

namespace avm2::interp::registers {

struct Claim {
  verifier::Place place;
  verifier::Entry entry;
  vm::Representation representation = vm::Representation::Boxed;
  bool is_constant = false;
  Word source = 0;  // The constant, or the register.
};

// About the frame before one instruction.
struct Claims {
  abc::Offset offset = 0;
  Register receiver = 0;  // Holds the value that the method was called on.
  std::vector<Claim> list;
};

// Throws AuditFailure.
void audit(const Claims& claims, const vm::CallFrame& frame);

}  // namespace avm2::interp::registers
