// What keeps a hostile file from taking the host's time and memory. docs/limits.md has the figures.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "verifier/diagnostic.h"

namespace avm2::verifier {

inline constexpr std::size_t kMaxInheritanceDepth = 256;
inline constexpr std::size_t kMaxInterfaces = 1024;
inline constexpr std::size_t kMaxVectorNesting = 1024;  // Each level's name holds those of all the others.
inline constexpr std::size_t kMaxOpenNamespaces = 4096;
inline constexpr std::size_t kMaxNameLength = 4096;

// Throws Rejection if `found` is above the limit. `what` is for example "the number of its interfaces".
void check_limit(const char* what, std::size_t found, std::size_t limit);

// Sizes that are each harmless can multiply: members by subclasses, stack entries by blocks. So all work that is not
// linear in the input is counted, in steps of about four bytes kept or six nanoseconds. Each byte of input brings
// some steps of its own, and a reserve lets an odd but honest method take far more than its share.
class Budget {
 public:
  static constexpr std::int64_t kReserve = std::int64_t{1} << 26;
  static constexpr std::int64_t kStepsPerByte = 768;

  Budget() = default;
  // For work that has been paid for once, and must not fail the second time.
  static Budget unlimited() { return Budget(INT64_MAX); }

  void grant(std::size_t bytes) {
    left_ = std::max<std::int64_t>(left_, 0) + kStepsPerByte * static_cast<std::int64_t>(bytes);
  }
  // For a new task, which gets no more than the reserve of what the earlier ones have left.
  void renew(std::size_t bytes) {
    left_ = std::min(left_, kReserve);
    grant(bytes);
  }

  [[nodiscard]] bool try_spend(std::uint64_t steps) {
    left_ -= static_cast<std::int64_t>(steps);
    return left_ >= 0;
  }
  // Throws Rejection.
  void spend(std::uint64_t steps) {
    if (!try_spend(steps)) reject_as_too_costly();
  }

 private:
  explicit Budget(std::int64_t steps) : left_(steps) {}
  [[noreturn]] static void reject_as_too_costly();

  std::int64_t left_ = kReserve;
};

// A search through a set of namespaces only compares addresses.
inline constexpr std::size_t kNamespacesPerStep = 16;
inline constexpr std::size_t kStepsPerHashedLookup = 6;

// The steps for keeping that many items.
template <typename Item>
constexpr std::uint64_t steps_to_keep(std::size_t count = 1) {
  return count * sizeof(Item) / 4;
}

// Whether a budget ran out, which says nothing else about the input.
bool is_too_costly(const Diagnostic& diagnostic);

}  // namespace avm2::verifier
