// The local registers as a persistent radix tree.
#include "verifier/locals.h"

#include <array>

#include "verifier/cost.h"

namespace avm2::verifier {

struct Locals::Node {
  std::uint64_t stamp = 0;  // Of the editor that may still write it.
  Node* partner = nullptr;  // In the last merge.
  Node* merged = nullptr;   // What came of that.
};

namespace {

using Node = Locals::Node;

constexpr std::uint32_t kDigitBits = 3;
constexpr std::uint32_t kWidth = 1 << kDigitBits;

template <typename Item>
struct NodeOf : Node {
  std::array<Item, kWidth> items;
};

using Leaf = NodeOf<Entry>;
using Branch = NodeOf<Node*>;

std::uint32_t digit(std::uint32_t index, std::uint32_t shift) { return (index >> shift) % kWidth; }

template <typename Kind>
auto& items_of(Node* node) {
  return static_cast<Kind*>(node)->items;
}

template <typename Item>
Node* make_node(LocalsArena& arena, const std::array<Item, kWidth>& items, std::uint64_t stamp = 0) {
  arena.steps += steps_to_keep<NodeOf<Item>>();
  return new (arena.memory.allocate(sizeof(NodeOf<Item>), alignof(NodeOf<Item>))) NodeOf<Item>{{stamp}, items};
}

template <typename Item>
Node* make_uniform_node(LocalsArena& arena, const Item& item) {
  std::array<Item, kWidth> items;
  items.fill(item);
  return make_node(arena, items);
}

// Gives back one of the two nodes wherever it can, which keeps subtrees shared.
template <typename Kind, typename Combine>
Node* merge_items(LocalsArena& arena, Node* held, Node* arriving, const Combine& combine) {
  arena.steps += kWidth / 2;
  auto items = items_of<Kind>(held);
  const auto& others = items_of<Kind>(arriving);
  bool is_held = true;
  bool is_arriving = true;
  for (std::uint32_t i = 0; i < kWidth; ++i) {
    if (items[i] == others[i]) continue;
    const auto merged = combine(i, items[i], others[i]);
    is_held = is_held && merged == items[i];
    is_arriving = is_arriving && merged == others[i];
    items[i] = merged;
  }
  if (is_held) return held;
  return is_arriving ? arriving : make_node(arena, items);
}

// Whether there were any.
bool visit_differences(Node* one, Node* other, std::uint32_t shift, std::uint32_t first,
                       const std::function<void(std::uint32_t)>& visit) {
  if (one == other) return false;
  bool differ = false;
  // Trees that were filled apart share nothing, but each repeats one child for all its unset registers.
  std::pair<Node*, Node*> alike;
  for (std::uint32_t i = 0; i < kWidth; ++i) {
    if (shift == 0) {
      if (items_of<Leaf>(one)[i] == items_of<Leaf>(other)[i]) continue;
      visit(first + i);
    } else {
      const std::pair children(items_of<Branch>(one)[i], items_of<Branch>(other)[i]);
      if (children == alike ||
          !visit_differences(children.first, children.second, shift - kDigitBits, first + (i << shift), visit)) {
        alike = children;
        continue;
      }
    }
    differ = true;
  }
  return differ;
}

}  // namespace

const Entry& Locals::operator[](std::uint32_t index) const {
  Node* node = root_;
  for (std::uint32_t shift = shift_; shift != 0; shift -= kDigitBits) {
    node = items_of<Branch>(node)[digit(index, shift)];
  }
  return items_of<Leaf>(node)[digit(index, 0)];
}

void Locals::for_each_difference(const Locals& other, const std::function<void(std::uint32_t)>& visit) const {
  if (size_ == other.size_) {
    visit_differences(root_, other.root_, shift_, 0, visit);
    return;
  }
  for (std::uint32_t index = 0; index < size_; ++index) {
    if (index >= other.size_ || (*this)[index] != other[index]) visit(index);
  }
}

Locals LocalsEditor::filled(std::uint32_t size, const Entry& entry) {
  Locals locals;
  locals.size_ = size;
  locals.root_ = make_uniform_node(arena_, entry);
  // With one leaf, nothing else can share it.
  if (size <= kWidth) locals.root_->stamp = stamp_;
  for (; std::uint64_t{kWidth} << locals.shift_ < size; locals.shift_ += kDigitBits) {
    locals.root_ = make_uniform_node(arena_, locals.root_);
  }
  return locals;
}

void LocalsEditor::set(Locals& locals, std::uint32_t index, const Entry& entry) {
  if (locals[index] == entry) return;
  Node** link = &locals.root_;
  for (std::uint32_t shift = locals.shift_; shift != 0; shift -= kDigitBits) {
    if ((*link)->stamp != stamp_) *link = make_node(arena_, items_of<Branch>(*link), stamp_);
    link = &items_of<Branch>(*link)[digit(index, shift)];
  }
  if ((*link)->stamp != stamp_) *link = make_node(arena_, items_of<Leaf>(*link), stamp_);
  items_of<Leaf>(*link)[digit(index, 0)] = entry;
}

bool LocalsMerger::merge(Locals& held, const Locals& arriving) {
  Node* const before = held.root_;
  held.root_ = merge(held.root_, arriving.root_, held.shift_, 0);
  return held.root_ != before;
}

Node* LocalsMerger::merge(Node* held, Node* arriving, std::uint32_t shift, std::uint32_t first) {
  if (held == arriving) return held;
  if (held->partner == arriving) return held->merged;
  if (arriving->partner == held) return arriving->merged;

  const auto merge_entries = [&](std::uint32_t i, const Entry& one, const Entry& other) {
    return combine_(first + i, one, other);
  };
  const auto merge_children = [&](std::uint32_t i, Node* one, Node* other) {
    return merge(one, other, shift - kDigitBits, first + (i << shift));
  };
  Node* const merged = shift == 0 ? merge_items<Leaf>(arena_, held, arriving, merge_entries)
                                  : merge_items<Branch>(arena_, held, arriving, merge_children);
  held->partner = arriving;
  arriving->partner = held;
  held->merged = arriving->merged = merged;
  // The next frame to arrive at the same block is likely to share this subtree with the last.
  if (merged != arriving) {
    merged->partner = arriving;
    merged->merged = merged;
  }
  return merged;
}

}  // namespace avm2::verifier
