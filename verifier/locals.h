// Writes and merges Locals. Only the verifier does either.
#pragma once

#include <cstdint>
#include <functional>
#include <memory_resource>
#include <utility>

#include "verifier/frame.h"

namespace avm2::verifier {

struct LocalsArena {
  std::pmr::monotonic_buffer_resource memory;
  std::uint64_t last_stamp = 0;
  std::uint64_t steps = 0;  // The cost of the writes and merges that nobody has paid for yet.

  std::uint64_t take_steps() { return std::exchange(steps, 0); }
};

// Copies a node on its first write, and from then on writes it in place, until the next call of freeze().
class LocalsEditor {
 public:
  explicit LocalsEditor(LocalsArena& arena) : arena_(arena) { freeze(); }

  // Costs the logarithm of the size.
  Locals filled(std::uint32_t size, const Entry& entry);
  void set(Locals& locals, std::uint32_t index, const Entry& entry);
  // Call it before a copy of the locals is kept.
  void freeze() { stamp_ = ++arena_.last_stamp; }

 private:
  LocalsArena& arena_;
  std::uint64_t stamp_ = 0;
};

// Merges frozen locals of one size. It skips the subtrees that both share and each node remembers its last merge, so
// that a merge costs only what is new in it. So the locals must never have met another merger.
class LocalsMerger {
 public:
  using Combine = std::function<Entry(std::uint32_t index, const Entry& held, const Entry& arriving)>;

  // `combine` is called for entries that differ. Its result must depend on the two entries alone, in either order.
  LocalsMerger(LocalsArena& arena, Combine combine) : arena_(arena), combine_(std::move(combine)) {}

  // Whether `held` changed.
  bool merge(Locals& held, const Locals& arriving);

 private:
  using Node = Locals::Node;

  Node* merge(Node* held, Node* arriving, std::uint32_t shift, std::uint32_t first);

  LocalsArena& arena_;
  Combine combine_;
};

}  // namespace avm2::verifier
