// Guesses at edits that may mend a rejected method. Nothing here knows whether they do.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "verifier/explain/recording.h"

namespace avm2::verifier {

using Code = std::vector<std::uint8_t>;

struct Edit {
  enum class Kind : std::uint8_t {
    InsertBefore,  // Branches to the instruction reach the new code.
    InsertAfter,   // Branches to the next instruction do not.
    Remove,
    Replace,
    Hoist,  // Moves it out of a branch, to just before `destination`.
  };

  Kind kind = Kind::InsertBefore;
  abc::Offset at = 0;
  Code code;
  abc::Offset destination = 0;

  bool operator==(const Edit&) const = default;
};

// One of the limits that a body declares.
struct Limit {
  std::string_view name;
  std::uint32_t abc::Body::*field = nullptr;
  std::uint32_t needed = 0;  // By the whole method, as a value for that field.
};

Limit exceeded_limit(const abc::File& file, const abc::Body& body, const LimitDetail& detail);

struct Proposal {
  std::vector<Edit> edits;
  std::optional<Limit> raised;
};

// For a recording that ends in a rejection. Those that change the least come first.
std::vector<Proposal> propose(const Recording& recording);

}  // namespace avm2::verifier
