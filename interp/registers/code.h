// A routine's register code, with what it takes to map it back to the bytecode and to catch exceptions in it.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "interp/calling.h"
#include "interp/registers/instruction.h"
#include "verifier/verified_method.h"

namespace avm2::interp::registers {

struct Origin {
  Opcode opcode = Opcode::Nop;
  abc::Offset offset = 0;
  // The locals just before, if a handler may take over from here. They tell which registers it must convert.
  const verifier::Locals* locals = nullptr;
};

struct LocalsConversion {
  verifier::Locals from;
  verifier::Locals to;
};

struct Landing {
  const Instruction* start = nullptr;  // Null if nothing can throw to this handler.
  const verifier::Frame* frame = nullptr;
};

struct Code {
  // Where a call starts whose caller has seen to defaults and `...rest`.
  const Instruction* bound_entry = nullptr;
  // The `count` of a call that needs no defaults and no `...rest`. 0 if there is no such call.
  std::uint32_t exact_count = 0;
  std::span<const vm::Parameters::Parameter> typed_parameters;  // All of them, or none if all are `*`.
  Register exception_register = 0;
  bool is_erased = false;  // Every local is boxed.

  const Routine* routine = nullptr;
  std::vector<Instruction> instructions;
  std::vector<Origin> origins;             // For each instruction.
  std::vector<Landing> landings;           // For each exception handler.
  std::vector<std::shared_ptr<void>> own;  // What instructions point at, outside the collected heap.

  [[nodiscard]] const Origin& origin_of(const void* position) const {
    return origins[static_cast<const Instruction*>(position) - instructions.data()];
  }

  template <class T>
  T* keep(T data) {
    return static_cast<T*>(own.emplace_back(std::make_shared<T>(std::move(data))).get());
  }
};

// Merging only widens, so this cannot fail. A register that nothing will read may hold anything.
void convert_locals(const verifier::Locals& from, const verifier::Locals& to, Word* registers);

// The call instruction of a routine that C++ called. The instruction after it ends the interpreter's run.
const Instruction& call_from_cpp();

// Pops frames until one takes the exception, prepares it and returns its handler. Null on reaching a call from C++.
const Instruction* unwind(Value exception);

}  // namespace avm2::interp::registers
