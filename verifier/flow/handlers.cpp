// The segment tree of exception handlers.
#include "verifier/flow/handlers.h"

#include <algorithm>
#include <bit>

namespace avm2::verifier {

HandlerTree::HandlerTree(std::span<const abc::Handler> handlers, FrameMerger& merger) : merger_(merger) {
  if (handlers.empty()) return;
  for (const abc::Handler& handler : handlers) bounds_.insert(bounds_.end(), {handler.from, handler.to});
  std::sort(bounds_.begin(), bounds_.end());
  bounds_.erase(std::unique(bounds_.begin(), bounds_.end()), bounds_.end());
  leaves_ = std::bit_ceil(bounds_.size() - 1);
  nodes_.resize(2 * leaves_);
  is_reached_.resize(handlers.size());
  for (std::uint32_t i = 0; i < handlers.size(); ++i) hang(i, handlers[i]);

  for (std::size_t n = nodes_.size() - 1; n > 0; --n) {
    nodes_[n].end = n < leaves_ ? nodes_[2 * n + 1].end : bounds_[std::min(n - leaves_ + 1, bounds_.size() - 1)];
  }
  for (std::size_t n = 1; n < nodes_.size(); ++n) {
    Node& node = nodes_[n];
    const Node& parent = nodes_[n / 2];
    node.is_covered = parent.is_covered || !node.handlers.empty();
    // Should two instructions clash here, any one of their common handlers will do to blame.
    node.edges.later.to = node.handlers.empty() ? parent.edges.later.to : handlers[node.handlers.front()].target;
  }
}

void HandlerTree::hang(std::uint32_t handler, const abc::Handler& range) {
  const auto leaf_from = [&](abc::Offset bound) {
    return leaves_ +
           static_cast<std::size_t>(std::lower_bound(bounds_.begin(), bounds_.end(), bound) - bounds_.begin());
  };
  for (std::size_t low = leaf_from(range.from), high = leaf_from(range.to); low < high; low /= 2, high /= 2) {
    if (low % 2 == 1) nodes_[low++].handlers.push_back(handler);
    if (high % 2 == 1) nodes_[--high].handlers.push_back(handler);
  }
}

std::size_t HandlerTree::leaf_at(abc::Offset offset) {
  if (offset < bounds_[last_leaf_] || offset >= bounds_[last_leaf_ + 1]) {
    last_leaf_ =
        static_cast<std::size_t>(std::upper_bound(bounds_.begin(), bounds_.end(), offset) - bounds_.begin()) - 1;
  }
  return leaves_ + last_leaf_;
}

std::vector<std::uint32_t> HandlerTree::reach(abc::Offset offset) {
  std::vector<std::uint32_t> reached;
  for (std::size_t n = leaf_at(offset); n > 0 && !nodes_[n].is_reached; n /= 2) {
    nodes_[n].is_reached = true;
    for (const std::uint32_t handler : nodes_[n].handlers) {
      if (!is_reached_[handler]) reached.push_back(handler);
      is_reached_[handler] = true;
    }
  }
  std::sort(reached.begin(), reached.end());
  return reached;
}

void HandlerTree::record(abc::Offset offset, const Locals& locals) {
  const Edge edge{Edge::Kind::Exception, offset};
  absorb(leaf_at(offset), locals, {edge, edge});
}

void HandlerTree::absorb(std::size_t node, const Locals& locals, const Meeting& edges) {
  Node& target = nodes_[node];
  if (!target.is_covered) return;
  const abc::Offset to = target.edges.later.to;
  const Edge later{Edge::Kind::Exception, edges.later.from, to};
  if (target.locals.size() == 0) {
    target.locals = locals;
    target.edges.earlier = {Edge::Kind::Exception, edges.earlier.from, to};
  } else if (!merger_.merge(target.locals, locals, {target.edges.earlier, later})) {
    return;
  }
  target.edges.later = later;
  if (!target.is_due) due_.emplace(-std::int64_t{target.end}, node);
  target.is_due = true;
}

const HandlerTree::Node* HandlerTree::take_due(abc::Offset offset) {
  if (due_.empty() || nodes_[due_.top().second].end > offset) return nullptr;
  const std::size_t index = due_.top().second;
  due_.pop();
  Node& node = nodes_[index];
  node.is_due = false;
  absorb(index / 2, node.locals, node.edges);
  return &node;
}

}  // namespace avm2::verifier
