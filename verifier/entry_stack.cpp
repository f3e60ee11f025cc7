// The operand stack of a frame, which frames share where it is deep.
#include "verifier/locals.h"

namespace avm2::verifier {
namespace {

constexpr std::size_t kMostUnshared = 32;

}  // namespace

void EntryStack::set(std::uint32_t index, const Entry& entry, LocalsEditor& editor) {
  if (index < shared_size_) return editor.set(shared_, index, entry);
  own_[index - shared_size_] = entry;
}

void EntryStack::share(std::uint32_t capacity, LocalsEditor& editor) {
  if (size() <= kMostUnshared) {
    while (shared_size_ > 0) own_.insert(own_.begin(), shared_[--shared_size_]);
    shared_ = {};
    written_ = 0;
    return;
  }
  if (shared_.size() == 0) shared_ = editor.filled(capacity, {});
  for (const Entry& entry : own_) editor.set(shared_, shared_size_++, entry);
  own_.clear();
  // Equal stacks must have equal trees.
  for (; written_ > shared_size_; --written_) editor.set(shared_, written_ - 1, {});
  written_ = shared_size_;
}

void EntryStack::for_each_difference(const EntryStack& other, const std::function<void(std::uint32_t)>& visit) const {
  const std::uint32_t in_both_trees = std::min(shared_size_, other.shared_size_);
  if (in_both_trees > 0) {
    shared_.for_each_difference(other.shared_, [&](std::uint32_t index) {
      if (index < in_both_trees) visit(index);
    });
  }
  for (std::uint32_t index = in_both_trees; index < std::min(size(), other.size()); ++index) {
    if ((*this)[index] != other[index]) visit(index);
  }
}

}  // namespace avm2::verifier
