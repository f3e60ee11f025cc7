// A quicksort that compares the same pairs in the same order as Flash's. Programs see that order through their
// comparators and in where equal elements end up. It stays in bounds whatever the comparator answers.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

namespace avm2::builtins::sorting {

template <class T, class Compare>
void sort_up_to_three(std::span<T> items, const Compare& compare) {
  const auto order_pair = [&](std::size_t first) {
    const bool is_reversed = compare(items[first], items[first + 1]) > 0;
    if (is_reversed) std::swap(items[first], items[first + 1]);
    return is_reversed;
  };
  if (items.size() >= 2) order_pair(0);
  if (items.size() == 3 && order_pair(1)) order_pair(0);
}

// Splits around the middle item. Returns what is left to sort below and above it.
template <class T, class Compare>
std::pair<std::span<T>, std::span<T>> partition(std::span<T> items, const Compare& compare) {
  std::swap(items[0], items[items.size() / 2]);
  const T pivot = items[0];
  std::size_t up = 1;
  std::size_t down = items.size() - 1;
  for (;; ++up, --down) {
    while (up < items.size() && compare(items[up], pivot) <= 0) ++up;
    while (down > 0 && compare(items[down], pivot) >= 0) --down;
    if (down < up) break;
    std::swap(items[up], items[down]);
  }
  std::swap(items[0], items[down]);
  return {items.first(down), items.subspan(up)};
}

// `compare` returns a negative number, zero or a positive one.
template <class T, class Compare>
void quicksort(std::span<T> items, const Compare& compare) {
  while (items.size() > 3) {
    auto [smaller, larger] = partition(items, compare);
    if (smaller.size() >= larger.size()) std::swap(smaller, larger);
    quicksort(smaller, compare);  // So the depth is logarithmic.
    items = larger;
  }
  sort_up_to_three(items, compare);
}

}  // namespace avm2::builtins::sorting
