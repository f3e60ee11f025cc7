// The hand-over to the interpreter. Only the verifier can make a VerifiedMethod.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "abc/instruction.h"
#include "verifier/frame.h"
#include "verifier/method.h"

namespace avm2::verifier {

// Straight-line code that is entered only at its start. Conditional branches may leave it in the middle.
struct Block {
  abc::Offset start = 0;
  abc::Offset end = 0;  // If its last instruction falls through, the next block starts here.
  Frame frame;          // On entry, merged over all edges.
};

class VerifiedMethod {
 public:
  [[nodiscard]] const Method& method() const { return *method_; }
  // The scopes that the method captures, outermost first.
  [[nodiscard]] std::span<const Entry> outer_scopes() const { return outer_scopes_; }
  // As a call sets it up. It is the first block's frame too, unless a branch leads back there.
  [[nodiscard]] const Frame& entry_frame() const { return entry_frame_; }
  // The reachable code, by offset.
  [[nodiscard]] std::span<const Block> blocks() const { return blocks_; }
  // Null for an offset where no block starts, such as the target of a handler that nothing can throw to.
  [[nodiscard]] const Block* block_at(abc::Offset offset) const;
  // The methods that get their scope types from this one: its functions, and those of its classes and its activation.
  [[nodiscard]] std::span<const Method* const> created() const { return created_; }

 private:
  friend class Domain;
  friend class Replay;

  VerifiedMethod() = default;

  const Method* method_ = nullptr;
  std::span<const Entry> outer_scopes_;
  Frame entry_frame_;
  std::vector<Block> blocks_;
  std::vector<const Method*> created_;
  std::uint32_t horizon_ = 0;  // How many modules were loaded. A replay must not see the later ones.
};

// Where a search of the scopes is proven to end.
struct ScopePlace {
  enum class Kind : std::uint8_t {
    Unknown,  // All scopes must be searched at run time.
    Local,    // `index` on the scope stack.
    Outer,    // `index` among the captured scopes.
    Script,   // The global object of `script`, which may have yet to be initialised.
    Global,   // No scope or script has the name now. A later script may, or the global object as a dynamic property.
  };

  Kind kind = Kind::Unknown;
  std::uint32_t index = 0;
  const Type* script = nullptr;
};

// What the verifier bound an instruction's name or slot id to. The frame after the instruction relies on it.
struct Resolution {
  ScopePlace scope;              // findproperty, findpropstrict, finddef, getlex.
  const Type* holder = nullptr;  // The type in which `binding` was found: the verdict type, or else the proven one.
  Binding binding;  // The property, slot and super families, and getlex. None where it is left to run time.
};

// Steps through verified code to recover the frames between block starts.
class Replay {
 public:
  explicit Replay(const VerifiedMethod& method);
  ~Replay();

  void enter(const Block& block);
  // Applies the block's next instruction to the frame. After a branch, the frame is that on both of its edges.
  Resolution step(const abc::Instruction& instruction);
  [[nodiscard]] const Frame& frame() const;
  // A copy of the current locals that later steps leave alone.
  Locals snapshot();
  // The current stack, in the form that is cheap to compare with a block's.
  const EntryStack& shared_stack();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace avm2::verifier
