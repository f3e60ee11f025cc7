#include "builtins/xml/node_sequence.h"

#include <algorithm>

#include "vm/heap/buffer.h"

namespace avm2::builtins::xml {

void NodeSequence::append(std::span<Xml* const> nodes) {
  if (std::size_t{start_} + size_ + nodes.size() > capacity_) move_to_own_storage(nodes.size());
  for (Xml* node : nodes) push_back(node);
}

void NodeSequence::set(std::uint32_t index, Xml* node) {
  if ((*this)[index] != node) writable()[index] = node;
}

void NodeSequence::insert(std::uint32_t index, std::span<Xml* const> nodes) {
  append(nodes);
  if (index + nodes.size() == size_) return;
  const std::span<Xml*> all = writable();
  std::rotate(all.begin() + index, all.end() - std::ssize(nodes), all.end());
}

void NodeSequence::erase(std::uint32_t index) {
  if (index == 0) {
    if (!is_shared_) storage_[start_] = nullptr;
    ++start_;
  } else if (!is_shared_ || index + 1 < size_) {
    const std::span<Xml*> all = writable();
    *std::copy(all.begin() + index + 1, all.end(), all.begin() + index) = nullptr;
  }
  --size_;
}

void NodeSequence::move_to_own_storage(std::size_t room) {
  constexpr std::size_t kMost = vm::kMaxBufferBytes / sizeof(void*);
  if (size_ + room > kMost) vm::throw_too_many_elements();
  const std::size_t capacity = std::min(size_ + std::max<std::size_t>(room, size_ / 2 + 3), kMost);
  Xml** storage = vm::create_array<Xml*>(capacity);
  std::copy(begin(), end(), storage);
  storage_ = storage;
  start_ = 0;
  capacity_ = static_cast<std::uint32_t>(capacity);
  is_shared_ = false;
}

std::span<Xml*> NodeSequence::writable() {
  if (is_shared_) move_to_own_storage(0);
  return {storage_ + start_, size_};
}

}  // namespace avm2::builtins::xml
