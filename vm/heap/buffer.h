// A growable array in the collected heap, cheap at both ends. It may live in an object or on the C++ stack.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>

#include "vm/heap/heap.h"

namespace avm2::vm {

inline constexpr std::size_t kMaxBufferBytes = std::size_t{1} << 31;

// These throw ActionScript's Error #1000: where the system refuses a block, and past the limits of a buffer and a
// string.
[[noreturn]] void throw_too_large();
[[noreturn]] void throw_too_many_elements();
[[noreturn]] void throw_too_long();

// Zeroed memory is an empty buffer. A copy shares the elements. Old storage is never freed by hand, so a span that was
// taken before a callback resized the buffer is stale but safe to read.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] bool has_room() const { return size_ < capacity_; }
  [[nodiscard]] T* data() const { return data_; }
  [[nodiscard]] T* begin() const { return data_; }
  [[nodiscard]] T* end() const { return data_ + size_; }
  [[nodiscard]] T& back() const { return data_[size_ - 1]; }
  [[nodiscard]] std::span<T> span() const { return {data_, size_}; }
  T& operator[](std::size_t index) const { return data_[index]; }

  void reserve(std::size_t count) {
    if (count > capacity_) relocate(std::max(count, std::min(grown(), kMaxCount)), 0);
  }

  void push_back(T element) {
    if (!has_room()) reserve(std::size_t{size_} + 1);
    push_into_room(element);
  }

  void push_into_room(T element) { data_[size_++] = element; }

  // To `count` elements, of which the caller must set the new ones.
  bool try_grow_into_room(std::size_t count) {
    if (count > capacity_) return false;
    size_ = static_cast<std::uint32_t>(count);
    return true;
  }

  T pop_back() { return std::exchange(data_[--size_], T{}); }

  void resize(std::size_t count, T filler = T{}) {
    reserve(count);
    if (count > size_) {
      std::fill(end(), data_ + count, filler);
    } else {
      forget(data_ + count, end());
    }
    size_ = static_cast<std::uint32_t>(count);
  }

  void append(std::span<const T> elements) {
    reserve(size_ + elements.size());
    std::copy(elements.begin(), elements.end(), end());
    size_ += static_cast<std::uint32_t>(elements.size());
  }

  // `elements` must not lie in this buffer.
  void insert(std::uint32_t position, std::span<const T> elements) {
    const auto count = static_cast<std::uint32_t>(elements.size());
    if (position == 0 && size_ > 0) {
      if (size_ + elements.size() > kMaxCount) throw_too_many_elements();
      if (data_ - storage_ < count) relocate(std::min(grown(), kMaxCount), grown() - size_ + count);
      data_ -= count;
      capacity_ += count;
    } else {
      reserve(size_ + elements.size());
      std::copy_backward(data_ + position, end(), end() + count);
    }
    size_ += count;
    std::copy(elements.begin(), elements.end(), data_ + position);
  }

  void erase(std::uint32_t position, std::uint32_t count) {
    if (position == 0) {
      forget(data_, data_ + count);
      data_ += count;
      capacity_ -= count;
    } else {
      forget(std::copy(data_ + position + count, end(), data_ + position), end());
    }
    size_ -= count;
  }

  // Puts `elements`, which must not lie in this buffer, in the place of `count` others.
  void replace(std::uint32_t position, std::uint32_t count, std::span<const T> elements) {
    const auto kept = static_cast<std::uint32_t>(std::min<std::size_t>(count, elements.size()));
    if (count > kept) erase(position, count - kept);
    if (elements.size() > kept) insert(position, elements.first(elements.size() - kept));
    std::copy(elements.end() - kept, elements.end(), data_ + position + (elements.size() - kept));
  }

 private:
  static constexpr std::size_t kMaxCount = kMaxBufferBytes / sizeof(std::array<T, 1>);

  [[nodiscard]] std::size_t grown() const { return std::size_t{size_} + size_ / 2 + 4; }

  // So that removed elements keep nothing alive.
  static void forget(T* from, T* to) {
    if constexpr (!std::is_arithmetic_v<T>) std::fill(from, to, T{});
  }

  [[gnu::noinline]] void relocate(std::size_t capacity, std::size_t front_room) {
    if (capacity > kMaxCount) throw_too_many_elements();
    T* storage = create_array<T>(front_room + capacity);
    std::copy(begin(), end(), storage + front_room);
    storage_ = storage;
    data_ = storage + front_room;
    capacity_ = static_cast<std::uint32_t>(capacity);
  }

  T* data_ = nullptr;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;  // Counted from data_.
  T* storage_ = nullptr;        // The allocation's start, which is what keeps it alive.
};

}  // namespace avm2::vm
