// The bytecode's operand stack as the translator sees it: where each value is, and in which representation.
//
// Each entry has a home register, but goes there only when it must. Until then it may be a constant, or stand for a
// local, a scope or a lower entry's home; so `getlocal`, `dup` and constants emit nothing. Depths count from the top.
//
// The lower part of a deep stack is *at rest*: each entry is at home, held as the verifier's frame says. Such entries
// are not listed here, so a block pays only for those that it uses.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "interp/range.h"
#include "interp/translator/emitter.h"

namespace avm2::interp::translator {

using vm::Representation;

struct Operand {
  Representation held = Representation::Boxed;
  bool is_constant = false;
  Register source = 0;
  Word constant = 0;
  Range range;  // If it is held as an integer.
  verifier::Facts facts;

  static Operand of(Value constant);
  static Operand whole(std::int64_t constant);
  // Held as a variable of the type is.
  static Operand in(Register source, const Type& type);

  [[nodiscard]] bool is_whole() const { return held == Representation::Integer; }
  [[nodiscard]] bool is_numeric() const { return held != Representation::Boxed || facts.type->is_numeric(); }
  [[nodiscard]] bool is_in(Register wanted) const { return !is_constant && source == wanted; }
  [[nodiscard]] bool has_type(verifier::Builtin builtin) const { return facts.type->builtin == builtin; }
  [[nodiscard]] Value value() const { return box(constant, held); }
  // Null unless it is a constant cell.
  [[nodiscard]] vm::Cell* known_cell() const { return is_constant && value().is_cell() ? value().as() : nullptr; }
  [[nodiscard]] bool may_be_null() const { return !facts.not_null && held == Representation::Boxed; }
};

inline Line negated(Line branch) {
  branch.flag = !branch.flag;
  return branch;
}

class OperandStack {
 public:
  OperandStack(Emitter& out, std::uint32_t base) : out_(out), base_(base), end_(base) {}

  [[nodiscard]] std::size_t size() const { return resting_ + operands_.size(); }
  [[nodiscard]] std::size_t resting() const { return resting_; }
  Operand& operator[](std::size_t depth) { return operands_[operands_.size() - 1 - depth]; }
  [[nodiscard]] Register home(std::size_t depth) const { return static_cast<Register>(base_ + size() - 1 - depth); }
  // One more than the highest register that has been needed.
  [[nodiscard]] std::uint32_t end() const { return end_; }

  // As a block starts, with so many entries at rest.
  void restart(std::size_t size);
  // Lists enough entries for an instruction that takes `count`. `facts_at` counts from the bottom.
  void wake(std::size_t count, const std::function<verifier::Facts(std::size_t)>& facts_at);
  // Lets all but the top few rest. They must have been settled.
  void rest();

  void push(const Operand& operand);
  void pop(std::size_t count) { operands_.resize(operands_.size() - count); }
  void swap();
  // Pops the top entry, and puts it in place of the one that was at `depth`.
  void sink(std::size_t depth);
  // Pops `count` entries, and pushes what the line writes to `a`.
  void replace(std::size_t count, Line line, const Type& type);
  void replace(std::size_t count, const Line& line, Range range);
  // The same for a value that is true if the branch is taken.
  void replace_with_truth(std::size_t count, const Line& branch);

  // A register that holds the entry.
  Register use(std::size_t depth);
  // A line whose b and c are the top two entries; and the same for a branch that is taken if its condition holds.
  Line on_two(Opcode opcode);
  Line test_two(Opcode opcode);
  void move(const Operand& operand, Register target);
  void send_home(std::size_t depth);
  // Pops the top entry into a register below the stack.
  void store(Register target);
  // Saves the entries that stand for a register which is about to be written.
  void release(Register target);
  // The last line, if it made this entry and no other entry stands for its result.
  Line* producer_of(std::size_t depth);

  // Conversions, in conversions.cpp. Each emits nothing where it can.
  void box(std::size_t depth);
  void to_double(std::size_t depth);
  void to_float(std::size_t depth);
  void to_int(std::size_t depth);
  // Until the low 32 bits are right, which is all that wrapping arithmetic reads.
  void to_low_int(std::size_t depth);
  void to_uint(std::size_t depth);
  void coerce(std::size_t depth, const Type& type);
  // Whether that can neither throw nor run ActionScript, so that it may change places with a null check.
  [[nodiscard]] bool coerces_silently(std::size_t depth, const Type& type);
  // Into the representation of a type that it is known to have.
  void represent_as(std::size_t depth, const Type& type);
  // A branch that is taken if the entry is true.
  Line truth_test(std::size_t depth);

 private:
  void reserve(std::size_t registers);
  // Replaces the entry by what the line makes of it.
  void convert(std::size_t depth, Line line, const Type& type);
  void write_truth(Register target, Line branch);
  void coerce_to_reference(std::size_t depth, const Type& type);

  Emitter& out_;
  std::uint32_t base_;
  std::uint32_t end_;
  std::size_t resting_ = 0;
  std::vector<Operand> operands_;  // Those above.
};

}  // namespace avm2::interp::translator
