// Edits in the middle of an array's or a vector's elements.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "vm/heap/buffer.h"

namespace avm2::builtins::sequences {

// As Buffer::replace(), but an edit near the front moves the few elements before it, not the many after it.
template <class T>
void splice(vm::Buffer<T>& elements, std::uint32_t start, std::uint32_t count, std::span<const T> items) {
  constexpr std::uint32_t kFrontShare = 8;
  if (start >= elements.size() / kFrontShare) return elements.replace(start, count, items);
  const auto added = static_cast<std::uint32_t>(items.size());
  if (added > count) {
    const std::uint32_t more = added - count;
    elements.insert(0, items.first(more));
    std::copy(elements.begin() + more, elements.begin() + more + start, elements.begin());
  } else if (added < count) {
    const std::uint32_t fewer = count - added;
    std::copy_backward(elements.begin(), elements.begin() + start, elements.begin() + start + fewer);
    elements.erase(0, fewer);
  }
  std::copy(items.begin(), items.end(), elements.begin() + start);
}

}  // namespace avm2::builtins::sequences
