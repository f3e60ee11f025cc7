// Bounds on what the parsers accept. Each lies far above what real files need.
#pragma once

#include <cstddef>

namespace avm2::abc {

// Of a SWF's body, or of a SWC's library, once decompressed.
inline constexpr std::size_t kMaxUnpackedBytes = std::size_t{256} << 20;

// Past this size, a SWF may also unpack to no more than a multiple of its packed size, so that a small file which
// holds nothing but repetition is refused quickly.
inline constexpr std::size_t kAlwaysUnpackedBytes = std::size_t{32} << 20;
inline constexpr std::size_t kMaxPackingRatio = 100;

// Of `Vector.<Vector.<...>>`. Whatever resolves or prints a type name may therefore recurse.
inline constexpr int kMaxTypeNameDepth = 256;

// Of declarations inside each other, in the text form.
inline constexpr int kMaxTextNesting = 64;

// The highest `#N` that the text form may give a method or a class, since the table must then be that long.
inline constexpr std::size_t kMaxTextTableIndex = (std::size_t{1} << 21) - 1;

// Of a disassembly. Constants are spelled out at each use, so a small file could otherwise fill any memory.
inline constexpr std::size_t kMaxDisassemblyBytes = std::size_t{256} << 20;

}  // namespace avm2::abc
