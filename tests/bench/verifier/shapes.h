// Methods that grow in one direction each, to show how the cost of verifying grows with them.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "abc/file.h"

namespace avm2::bench {

struct Shape {
  std::string_view name;
  abc::File (*make)(std::uint32_t size);  // A file whose one script initializer has this shape.
};

std::span<const Shape> shapes();

}  // namespace avm2::bench
