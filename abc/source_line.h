// Maps an offset back to the source, where the compiler left debug instructions.
#pragma once

#include <cstdint>
#include <string_view>

#include "abc/file.h"

namespace avm2::abc {

struct SourceLine {
  std::string_view file;
  std::uint32_t line = 0;  // 0 if it is not known.
};

// By the last `debugfile` and `debugline` before `offset`.
SourceLine source_line(const File& file, const Body& body, Offset offset);

}  // namespace avm2::abc
