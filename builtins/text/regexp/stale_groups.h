// On entering a group, Flash forgets what all later ones have captured, where PCRE2 keeps what an earlier repetition
// left. PCRE2 does not say in which order it entered the groups, so that is worked out from where they start.
#pragma once

#include <cstdint>
#include <span>

#include "vm/heap/buffer.h"

namespace avm2::builtins::regexp {

struct Node;

class StaleGroups {
 public:
  StaleGroups() = default;
  explicit StaleGroups(const Node& root);

  // `offsets` has the start and end of each group.
  void unset(std::span<std::size_t> offsets) const;

 private:
  // A group that lies in a repetition, or is one.
  struct Group {
    std::uint32_t number = 0;
    std::uint32_t last_inner = 0;  // The number of the last group inside it, or its own.
    // A group around this one with a lower number than this has surely taken text before this one starts.
    std::uint32_t first_at_same_place = 0;
    bool starts_loop = false;  // It is the first in an outermost repetition.
    bool looks_ahead = false;
  };
  struct Place;

  void collect(const Node& node, Place place, std::uint32_t& last_number);
  [[nodiscard]] bool is_stale_and_empty(std::uint32_t index, std::span<const std::size_t> offsets) const;

  vm::Buffer<Group> groups_;
};

}  // namespace avm2::builtins::regexp
