// A routine's bytecode, decoded as execution reaches it, so that each instruction has a place for its caches.
#pragma once

#include <cstdint>
#include <deque>
#include <unordered_map>
#include <vector>

#include "abc/instruction.h"
#include "interp/coverage.h"
#include "interp/site.h"
#include "verifier/frame.h"

namespace avm2::interp::checked {

// Stands in for an instruction that cannot be decoded, or for the end of the code. It fails only when reached.
inline constexpr auto kUndecodable = static_cast<abc::Op>(0);
// Comes before an instruction whose runs are counted. No opcode has this number.
inline constexpr auto kProbe = static_cast<abc::Op>(0xff);

// The next step in memory is the one that follows in the code. The rest is filled in when it first runs.
struct Step {
  abc::Instruction in;
  std::uint32_t operands = 0;  // How many values it pops, once it has a site.
  union {
    Step* target = nullptr;
    Site* site;
    const Type* type;
    std::uint64_t* counter;
    Word constant;  // Complemented, so that 0 means "not yet".
  };
};

class Code {
 public:
  // Throws a VerifyError if the body's limits or handlers are bad. `coverage` may be null.
  Code(Routine& routine, Coverage* coverage);

  // Throws VerifyError #1021 for an offset outside the code.
  Step* step_at(std::int64_t offset) {
    const bool is_known = static_cast<std::uint64_t>(offset) < steps_.size() && steps_[offset] != nullptr;
    return is_known ? steps_[offset] : decode_from(offset);
  }

  // In values. A scope has a flag too.
  [[nodiscard]] std::size_t frame_size() const {
    return std::size_t{local_count} + std::size_t{2} * max_scopes + max_stack;
  }

  [[noreturn]] void throw_undecodable(const Step& step) const;

  const verifier::Method& method;
  const verifier::Module& module;
  const vm::DomainMemory& memory;
  const Type* receiver_type;  // As in vm::Scopes.
  bool has_floats = module.file->version.has_floats();
  std::uint32_t local_count = 0;
  std::uint32_t max_scopes = 0;
  std::uint32_t max_stack = 0;
  std::uint32_t register_count = 0;  // The whole frame, or only the arguments of one that must lie in the heap.
  // Of a method that was verified: by the offset of each pushscope and pushwith, what its closures take that scope for.
  std::unordered_map<abc::Offset, verifier::Facts> proven_scopes;

 private:
  Step* decode_from(std::int64_t start);

  const abc::Body& body_;
  Counters* counters_;
  std::vector<Step*> steps_;  // By offset.
  std::deque<std::vector<Step>> runs_;
};

[[noreturn]] void reject(abc::ErrorCode code, std::initializer_list<std::string> arguments = {});

// Throws unless the index names an entry of a constant pool of that size.
void check_pool_index(abc::Index index, std::size_t size);

}  // namespace avm2::interp::checked
