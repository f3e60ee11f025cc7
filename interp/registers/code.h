// Register code, with what it takes to map it back to the bytecode and to catch exceptions in it.
//
// A routine has one *cold* code, which the translator makes at its first call. The optimiser may later make *units*
// from that: optimised code for the whole routine, or for one of its loops.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "interp/calling.h"
#include "interp/registers/step.h"
#include "verifier/verified_method.h"

namespace avm2::interp::checked {
class Code;
}

namespace avm2::interp::registers {

struct Exit;
struct Feedback;
struct Gate;

struct Origin {
  Step step;
  abc::Offset offset = 0;
  const Type* type = nullptr;  // Of the value that it gives, or stores in a slot.
  // The locals just before, if a handler may take over from here. They tell which registers it must convert.
  const verifier::Locals* locals = nullptr;
};

// Where an optimised instruction stands in the cold code.
struct Placement {
  const vm::LogicalFrame* place = nullptr;
  Exit* exit = nullptr;  // Null unless it may have to go back there.
};

// Something that the optimiser did, for reports.
struct Remark {
  enum class Kind : std::uint8_t { Inlined, Removed, Hoisted };

  Kind kind = Kind::Inlined;
  const vm::LogicalFrame* place = nullptr;
  Check check = Check::None;
  const Routine* callee = nullptr;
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
  // Where a call starts whose caller has seen to defaults and `...rest`. In cold code, it may lead into a unit.
  const Instruction* bound_entry = nullptr;
  // The `count` of a call that needs no defaults and no `...rest`. 0 if there is no such call.
  std::uint32_t exact_count = 0;
  std::span<const vm::Parameters::Parameter> typed_parameters;  // All of them, or none if all are `*`.

  Routine* routine = nullptr;
  std::uint32_t register_count = 0;
  std::vector<Instruction> instructions;
  std::vector<Origin> origins;             // For each instruction.
  std::vector<std::shared_ptr<void>> own;  // What instructions point at, outside the collected heap.

  // Of cold code.
  Register exception_register = 0;
  bool is_erased = false;           // Every local is boxed.
  std::vector<Landing> landings;    // For each exception handler.
  Feedback* feedback = nullptr;     // For each instruction, once it has been watched.
  std::uint64_t runs_to_watch = 0;  // Of instructions. 0 unless it is being watched.
  // What the optimiser has spent on it: in all, and at its latest attempt.
  std::uint64_t effort = 0;
  std::uint64_t latest_effort = 0;
  const Gate* latest_watcher = nullptr;
  std::vector<const Code*> units;
  checked::Code* bytecode = nullptr;  // Of a method that is too large for registers.

  // Of a unit.
  Gate* gate = nullptr;
  std::vector<Placement> placements;  // For each instruction.
  std::vector<ArgumentSite*> argument_sites;
  std::vector<Remark> remarks;

  [[nodiscard]] bool has(const void* position) const {
    const std::less<> precedes;
    return !precedes(position, instructions.data()) && precedes(position, instructions.data() + instructions.size());
  }
  [[nodiscard]] std::uint32_t index_of(const void* position) const {
    return static_cast<std::uint32_t>(static_cast<const Instruction*>(position) - instructions.data());
  }
  [[nodiscard]] const Origin& origin_of(const void* position) const { return origins[index_of(position)]; }
  // In cold code, whichever kind this is.
  [[nodiscard]] vm::LogicalFrame place_of(std::size_t index) const {
    return placements.empty() ? vm::LogicalFrame{routine, &instructions[index]} : *placements[index].place;
  }

  template <class T>
  T* keep(T data) {
    return static_cast<T*>(own.emplace_back(std::make_shared<T>(std::move(data))).get());
  }
};

// The routine must have been translated.
inline Code& cold_code_of(const Routine& routine) { return *static_cast<Code*>(routine.code); }

// The unit that a frame is running, and its place there. Null if it is running cold code.
const Code* unit_of(const vm::CallFrame& frame);
const Placement* placement_of(const vm::CallFrame& frame);

// Merging only widens, so this cannot fail. A register that nothing will read may hold anything.
void convert_locals(const verifier::Locals& from, const verifier::Locals& to, Word* registers);

// The call instruction of a routine that C++ called. The instruction after it ends the interpreter's run.
const Instruction& call_from_cpp();

// Pops frames until one takes the exception, prepares it and returns its handler. Null on reaching a call from C++.
const Instruction* unwind(Value exception);

}  // namespace avm2::interp::registers
