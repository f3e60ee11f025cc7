// Carries the locals of throwing instructions to their exception handlers, without paying for every pair of the two.
#pragma once

#include <cstdint>
#include <queue>
#include <span>
#include <vector>

#include "verifier/flow/merge.h"

namespace avm2::verifier {

// A segment tree over the code. Each handler hangs on the few nodes that make up its range. An instruction merges its
// locals into one leaf; a node passes them on, to its handlers and its parent, only once the verifier has left its
// range. No handler can miss them, since each lies after its range.
class HandlerTree {
 public:
  struct Node {
    std::vector<std::uint32_t> handlers;
    Locals locals;  // Merged over the throwing instructions below. Empty until there is one.
    Meeting edges;  // From the first of them and from the last that changed `locals`.
    abc::Offset end = 0;
    bool is_covered = false;  // A handler hangs here or above.
    bool is_reached = false;
    bool is_due = false;
  };

  HandlerTree(std::span<const abc::Handler> handlers, FrameMerger& merger);

  // Whether the offset may lie in the range of a handler.
  [[nodiscard]] bool spans(abc::Offset offset) const {
    return !bounds_.empty() && offset >= bounds_.front() && offset < bounds_.back();
  }
  // The handlers of this offset that no earlier call has given, in the file's order.
  std::vector<std::uint32_t> reach(abc::Offset offset);
  // The locals must be frozen.
  void record(abc::Offset offset, const Locals& locals);
  // A node whose range ends by `offset` and whose handlers have yet to get its locals; or null.
  const Node* take_due(abc::Offset offset);

 private:
  void hang(std::uint32_t handler, const abc::Handler& range);
  std::size_t leaf_at(abc::Offset offset);
  void absorb(std::size_t node, const Locals& locals, const Meeting& edges);

  FrameMerger& merger_;
  std::vector<abc::Offset> bounds_;  // Leaf i covers the code from bounds_[i] to bounds_[i + 1].
  std::vector<Node> nodes_;          // The root is 1, and the children of n are 2n and 2n + 1.
  std::size_t leaves_ = 0;
  std::size_t last_leaf_ = 0;
  std::vector<bool> is_reached_;
  std::priority_queue<std::pair<std::int64_t, std::size_t>> due_;  // By the negated end; children first.
};

}  // namespace avm2::verifier
