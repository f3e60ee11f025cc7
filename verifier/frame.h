// The abstract machine's state at one instruction.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "verifier/type.h"

namespace avm2::verifier {

// Interned, in order of id, and with no member that is a subtype of another.
using ClassSet = std::vector<const Type*>;

// What is proven about a value. Code may rely on these alone, since Flash's types can be wrong.
struct Facts {
  // Never null. It may say more than the verdict type, or less. Among numbers it tells the range of the value: `int`
  // merges with `uint` or Number to Number, and a Number that holds an `int` may stay `int`.
  const Type* type = nullptr;
  bool not_null = false;     // Neither null nor undefined.
  bool is_receiver = false;  // The very value that the method was called on.
  // Where paths with a few different classes meet: the value is null or of one of these. Null if `type` says it all.
  const ClassSet* classes = nullptr;

  // Whether the value is one that a variable of this type can hold, so that coercing it to a class needs no check.
  [[nodiscard]] bool is_proven(const Type& wanted) const;

  bool operator==(const Facts&) const = default;
};

// What is known about one register, scope or stack entry.
struct Entry {
  const Type* type = nullptr;  // Exactly as Flash has it.
  bool not_null = false;       // Likewise.
  bool is_with = false;        // Of a scope.
  Facts facts;

  bool operator==(const Entry&) const = default;
};

// The local registers. Copies share structure, so a copy is cheap, and so is comparing two that are nearly the same.
// A copy that a client takes of a VerifiedMethod's or a Replay's locals stays valid as long as the domain.
class Locals {
 public:
  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] const Entry& operator[](std::uint32_t index) const;

  // Visits the registers whose entries differ, in time that depends on their number, not on size().
  void for_each_difference(const Locals& other, const std::function<void(std::uint32_t)>& visit) const;

  // The registers are the leaves of a radix tree.
  struct Node;

 private:
  friend class LocalsEditor;
  friend class LocalsMerger;

  Node* root_ = nullptr;
  std::uint32_t size_ = 0;
  std::uint32_t shift_ = 0;  // How many bits of an index lie below the root's digit.
};

class LocalsEditor;

// The operand stack, counted from the bottom. A shallow one is a plain list. A deep one, as under a long literal with
// conditions in it, moves into a tree like that of the locals, so that the frames of its many blocks share it.
class EntryStack {
 public:
  [[nodiscard]] std::size_t size() const { return shared_size_ + own_.size(); }
  [[nodiscard]] bool empty() const { return size() == 0; }
  const Entry& operator[](std::size_t index) const {
    return index >= shared_size_ ? own_[index - shared_size_] : shared_[static_cast<std::uint32_t>(index)];
  }
  [[nodiscard]] const Entry& back() const { return (*this)[size() - 1]; }
  // How many entries a copy has to copy.
  [[nodiscard]] std::size_t own_size() const { return own_.size(); }

  void reserve(std::size_t count) { own_.reserve(count); }
  void push_back(const Entry& entry) { own_.push_back(entry); }
  void pop(std::size_t count) {
    if (count > own_.size()) shared_size_ -= static_cast<std::uint32_t>(count - own_.size());
    own_.erase(own_.end() - static_cast<std::ptrdiff_t>(std::min(count, own_.size())), own_.end());
  }
  void set(std::uint32_t index, const Entry& entry, LocalsEditor& editor);
  // Moves a deep stack into its tree, and a shallow one out. It will never have more than `capacity` entries.
  void share(std::uint32_t capacity, LocalsEditor& editor);

  // Visits the places that both have, and where they differ. It skips what two shared stacks have in common.
  void for_each_difference(const EntryStack& other, const std::function<void(std::uint32_t)>& visit) const;

 private:
  friend class FrameMerger;

  Locals shared_;  // Has the entries below `shared_size_`, and stale ones from there up to `written_`.
  std::uint32_t shared_size_ = 0;
  std::uint32_t written_ = 0;
  std::vector<Entry> own_;
};

struct Frame {
  Locals locals;
  std::vector<Entry> scopes;
  EntryStack stack;
};

// One entry of a frame. Scopes and the stack count from the bottom.
struct Place {
  enum class Kind : std::uint8_t { Local, Scope, Stack };

  Kind kind = Kind::Local;
  std::uint32_t index = 0;
};

// A way into a block.
struct Edge {
  enum class Kind : std::uint8_t {
    Entry,
    FallThrough,
    Branch,
    Exception,
    Implied,  // The 2008 rules' edge to a label that nothing else has reached.
  };

  Kind kind = Kind::Entry;
  abc::Offset from = 0;  // The instruction that it leaves.
  abc::Offset to = 0;

  [[nodiscard]] bool is_backward() const { return kind == Kind::Branch && to <= from; }
};

}  // namespace avm2::verifier
