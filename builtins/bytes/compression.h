// The formats that a ByteArray can compress to.
#pragma once

#include <cstdint>

#include "builtins/bytes/byte_array.h"

namespace avm2::builtins {

enum class Compression : std::uint8_t { Zlib, Deflate, Lzma };

// Throws IOError #2058 for an unknown name.
Compression compression_named(const vm::String& name);

vm::Buffer<std::uint8_t> compress(Bytes input, Compression algorithm);

// Flash leaves such input as it is, without an error.
bool is_too_short_to_uncompress(Bytes input, Compression algorithm);
// Throws IOError #2058 if the input is damaged, and Error #1000 if it holds more than abc::kMaxUnpackedBytes.
vm::Buffer<std::uint8_t> uncompress(Bytes input, Compression algorithm);

}  // namespace avm2::builtins
