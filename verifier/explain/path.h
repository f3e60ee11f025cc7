// Follows a recording backward, to find how the verifier got somewhere and where a value came from.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "verifier/explain/recording.h"

namespace avm2::verifier {

struct Hop {
  const Step* step = nullptr;
  const Snapshot* after = nullptr;
  const Edge* exit = nullptr;  // Null unless the path leaves the block here.

  // An instruction that throws does nothing else.
  [[nodiscard]] bool throws() const { return exit != nullptr && exit->kind == Edge::Kind::Exception; }
};

// Where a value got its type.
struct Origin {
  enum class Kind : std::uint8_t {
    Instruction,  // `step` makes it.
    Entry,        // Register `local` starts with it.
    Caught,       // It is the exception of the handler that starts with `step`.
    Merge,        // Other types merge into it where the block of `step` starts.
  };

  Kind kind = Kind::Entry;
  const Step* step = nullptr;
  std::uint32_t local = 0;
  const Step* writer = nullptr;  // What put it in its last place; null if it has been there since its origin.
};

struct Path {
  std::vector<Hop> hops;  // From the method's entry.
  Origin origin;          // Of the value that was followed, if any.

  // For each entry of the stack or the scope stack at the end, the step that put it there. Coercions do not count.
  // Null for a caught exception.
  [[nodiscard]] std::vector<const Step*> makers(Place::Kind kind) const;
};

// A path that ends just before the step. Where there is a choice, it is one that gives `followed` its type.
Path path_to(const Recording& recording, const Step& step, std::optional<Place> followed = {});

// Two paths whose frames cannot be merged.
struct Clash {
  struct Side {
    const Arrival* arrival = nullptr;
    Path path;
  };

  std::array<Side, 2> sides;  // In the order in which the verifier took them.
  std::size_t shared_hops = 0;
  abc::Offset target = 0;
  std::optional<Place> place;               // Absent where the depths differ.
  Place::Kind uneven = Place::Kind::Stack;  // Which depths differ.

  [[nodiscard]] std::uint32_t depth(std::size_t side) const { return sides[side].arrival->frame.size(uneven); }
  [[nodiscard]] std::size_t deeper_side() const { return depth(0) > depth(1) ? 0 : 1; }
};

// Nothing unless the recording ends in a failed merge.
std::optional<Clash> find_clash(const Recording& recording);

}  // namespace avm2::verifier
