// Bounds on what the parsers accept. Each lies far above what real files need.
#pragma once

#include <cstddef>

namespace avm2::abc {

// Of a SWF's body, or of a SWC's library, once decompressed.
inline constexpr std::size_t kMaxUnpackedBytes = std::size_t{256} << 20;

// Of `Vector.<Vector.<...>>`. Whatever resolves or prints a type name may therefore recurse.
inline constexpr int kMaxTypeNameDepth = 256;

}  // namespace avm2::abc
