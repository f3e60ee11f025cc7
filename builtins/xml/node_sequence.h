// The items of a list. Programs write `list += node` and `tree.item[i]` in loops, and each makes a new list that has
// nearly the items of an older one. So sequences share their storage, and one is copied only when that would show.
#pragma once

#include <cstdint>
#include <span>

namespace avm2::builtins::xml {

struct Xml;

// Zeroed memory is an empty sequence. Copy one only through share().
class NodeSequence {
 public:
  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::span<Xml* const> span() const { return {begin(), size_}; }
  [[nodiscard]] Xml* const* begin() const { return storage_ + start_; }
  [[nodiscard]] Xml* const* end() const { return begin() + size_; }
  [[nodiscard]] Xml* back() const { return begin()[size_ - 1]; }
  Xml* operator[](std::uint32_t index) const { return begin()[index]; }

  NodeSequence share() {
    is_shared_ = true;
    return *this;
  }

  // A slot past the end is null until one of the sharers takes it. The others can still have the same node there.
  void push_back(Xml* node) {
    if (start_ + size_ == capacity_ || (*end() != nullptr && *end() != node)) move_to_own_storage(1);
    storage_[start_ + size_++] = node;
  }

  void append(std::span<Xml* const> nodes);
  void set(std::uint32_t index, Xml* node);
  // `nodes` must not lie in this sequence.
  void insert(std::uint32_t index, std::span<Xml* const> nodes);
  void erase(std::uint32_t index);

 private:
  void move_to_own_storage(std::size_t room);
  std::span<Xml*> writable();

  Xml** storage_ = nullptr;
  std::uint32_t start_ = 0;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;
  bool is_shared_ = false;
};

}  // namespace avm2::builtins::xml
