// Where the code of each source line starts, for counting how often the line runs.
#pragma once

#include <vector>

#include "abc/source_line.h"

namespace avm2::abc {

struct LineStart {
  SourceLine place;
  Offset offset = 0;  // The line runs whenever control arrives here.
};

// In the order of the code. A line may start in several places, and several lines in one. A line is left out if no
// path reaches its code, or if no `debugfile` precedes it.
std::vector<LineStart> line_starts(const File& file, const Body& body);

}  // namespace avm2::abc
