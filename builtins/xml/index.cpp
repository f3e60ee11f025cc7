#include "builtins/xml/index.h"

#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

// Making an index costs about as much as this many searches.
constexpr std::uint32_t kSearchesBeforeIndex = 16;

struct Renamings {
  std::uint64_t count = 0;
};

std::uint64_t& renamings() { return vm::runtime().state<Renamings>().count; }

bool has_name(const Xml& node) { return node.is_element() || node.is_attribute(); }

}  // namespace

Namesakes* NameIndex::find(std::span<Xml* const> nodes, String* local) {
  drop_if_stale();
  if (all_ == nullptr) {
    if (++searches_ <= kSearchesBeforeIndex) return nullptr;
    all_ = vm::create<Namesakes>();
    renamings_ = renamings();
  }
  for (Xml* node : nodes.subspan(all_->nodes.size())) {
    all_->nodes.push_back(node);
    if (!has_name(*node)) continue;
    node->is_indexed = true;
    Namesakes& group = namesakes_of(*node->local);
    if (!group.nodes.empty() && !group.nodes[0]->uri().equals(node->uri())) group.has_several_uris = true;
    group.nodes.push_back(node);
  }
  if (local == nullptr) return all_;
  const Value* found = by_name_.find(vm::Key::of(*local));
  return found != nullptr ? found->as<Namesakes>() : vm::create<Namesakes>();
}

void NameIndex::note_change(std::uint32_t position) {
  if (all_ != nullptr && position < all_->nodes.size()) *this = {};
}

void NameIndex::note_removal(std::uint32_t position) {
  drop_if_stale();
  const std::uint32_t count = all_ != nullptr ? all_->nodes.size() : 0;
  if (position >= count || (position != 0 && position != count - 1)) return note_change(position);
  if (const Xml& node = *all_->nodes[position]; has_name(node)) {
    NodeSequence& group = namesakes_of(*node.local).nodes;
    group.erase(position == 0 ? 0 : group.size() - 1);
    if (group.empty()) by_name_.remove(vm::Key::of(*node.local));
  }
  all_->nodes.erase(position);
}

void NameIndex::drop_if_stale() {
  if (all_ != nullptr && renamings_ != renamings()) *this = {};
}

Namesakes& NameIndex::namesakes_of(String& local) {
  const vm::Key key = vm::Key::of(local);
  if (by_name_.find(key) == nullptr) by_name_.add(key, vm::create<Namesakes>());
  return *by_name_.find(key)->as<Namesakes>();
}

ElementIndex& index_of(const Xml& element) {
  if (element.content->index == nullptr) element.content->index = vm::create<ElementIndex>();
  return *element.content->index;
}

Namesakes* find_namesakes(const Xml& node, const Selector& selector) {
  const auto nodes = selector.is_attribute() ? node.attributes() : node.children();
  if (nodes.size() < kManyNodes || (selector.local() == nullptr && selector.is_qualified())) return nullptr;
  ElementIndex& index = index_of(node);
  return (selector.is_attribute() ? index.attributes : index.children).find(nodes, selector.local());
}

std::span<Xml* const> candidates(const Xml& node, const Selector& selector) {
  if (const Namesakes* namesakes = find_namesakes(node, selector)) return namesakes->nodes.span();
  return selector.is_attribute() ? node.attributes() : node.children();
}

void note_renaming(const Xml& node) {
  if (node.is_indexed) ++renamings();
}

}  // namespace avm2::builtins::xml
