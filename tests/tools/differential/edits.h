// Seeded small edits of an ABC file.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace avm2::differential {

struct Edit {
  std::vector<std::uint8_t> bytes;
  std::string description;
};

// The file must be well formed and have a method body. The same seed gives the same edit on every machine.
Edit make_edit(const std::vector<std::uint8_t>& file, std::uint64_t seed);

}  // namespace avm2::differential
