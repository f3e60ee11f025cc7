// The abstract machine: a frame, and the few operators that the rules are written in.
#pragma once

#include <array>
#include <cstdint>

#include "verifier/flow/facts.h"
#include "verifier/flow/subject.h"
#include "verifier/locals.h"

namespace avm2::verifier {

// Where the machine's jumps go.
class JumpTargets {
 public:
  virtual ~JumpTargets() = default;
  // The target may lie outside the code.
  virtual void jump(std::int64_t target) = 0;
};

// Each operator throws Rejection, except that those on the stack count on a require() before them.
class Machine {
 public:
  Machine(const Subject& subject, JumpTargets& targets);

  // Sets up the frame as a call does.
  void call();
  void enter(const Frame& frame);
  [[nodiscard]] const Frame& frame() const { return frame_; }
  // The frame, made safe to copy.
  const Frame& snapshot() {
    editor_.freeze();
    return frame_;
  }
  // The same with a deep stack shared, so that it is cheap to copy and fit to merge.
  const Frame& shared_frame() {
    // No instruction leaves more than one further entry, and a handler starts with one.
    frame_.stack.share(static_cast<std::uint32_t>(subject_.body.code.size() + 1), editor_);
    return snapshot();
  }
  // What a handler of this type starts with.
  Frame handler_frame(const Type& caught);

  void require(std::uint64_t pops, std::uint32_t pushes) const {
    const std::size_t depth = frame_.stack.size();
    if (pops > depth || depth - pops + pushes > subject_.body.max_stack) reject_depth(pops, pushes);
  }
  void push(const Entry& entry) { push_copy(entry, kNoRegister); }
  void pop(std::uint32_t count = 1) { frame_.stack.pop(count); }
  // Depth 0 is the top.
  [[nodiscard]] const Entry& peek(std::uint32_t depth = 0) const { return frame_.stack[position(depth)]; }
  void replace(std::uint32_t count, const Entry& result) {
    pop(count);
    push(result);
  }
  void dup() { push_copy(Entry(peek()), source(position(0))); }
  void swap();
  void check(std::uint32_t depth, const Type& expected) const {
    check({Place::Kind::Stack, position(depth)}, peek(depth), expected);
  }
  void check(Place place, const Entry& entry, const Type& expected) const {
    if (entry.type != &expected) assume_or_reject(place, entry, expected);
  }
  // Past this point the value is known not to be null, and so is the register that it came from.
  void dereference(std::uint32_t depth);

  [[nodiscard]] const Entry& local(std::uint32_t index) const {
    if (index >= frame_.locals.size()) reject_register(index);
    return frame_.locals[index];
  }
  void load(std::uint32_t index) { push_copy(local(index), index); }
  void store(std::uint32_t index, const Entry& entry);

  void push_scope(bool is_with);
  void pop_scope();

  void jump(std::int64_t target) { targets_.jump(target); }

  // An entry for a value that a declaration vouches for, and for one that an instruction has just made.
  [[nodiscard]] Entry declared(const Type& type) const {
    return {&type, type.is_value(), false, prover_.declared(type)};
  }
  [[nodiscard]] Entry fresh(const Type& type) const { return {&type, true, false, prover_.fresh(type)}; }
  // Flash takes an unset register for `*`.
  [[nodiscard]] Entry unset() const { return {types_.any, false, false, prover_.declared(*types_.undefined)}; }

 private:
  static constexpr std::uint32_t kNoRegister = UINT32_MAX;

  [[nodiscard]] std::uint32_t position(std::uint32_t depth) const {
    return static_cast<std::uint32_t>(frame_.stack.size()) - 1 - depth;
  }
  [[nodiscard]] std::uint32_t source(std::uint32_t position) const {
    return position < sources_.size() ? sources_[position] : kNoRegister;
  }
  void push_copy(const Entry& entry, std::uint32_t source) {
    if (frame_.stack.size() < sources_.size()) sources_[frame_.stack.size()] = source;
    frame_.stack.push_back(entry);
  }
  void assume_or_reject(Place place, const Entry& entry, const Type& expected) const;
  [[noreturn]] void reject_depth(std::uint64_t pops, std::uint32_t pushes) const;
  [[noreturn]] void reject_register(std::uint32_t index) const;

  const Subject& subject_;
  JumpTargets& targets_;
  Registry& registry_;
  const CoreTypes& types_;
  Prover prover_;
  LocalsEditor editor_;
  Frame frame_;
  // The register that each of the lowest stack entries is a copy of. The bound keeps a store cheap.
  std::array<std::uint32_t, 16> sources_{};
};

}  // namespace avm2::verifier
