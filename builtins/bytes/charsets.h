// Text to and from bytes, in the character sets that Flash knows.
#pragma once

#include <string>

#include "builtins/bytes/byte_array.h"

namespace avm2::builtins {

// Skips a byte-order mark, and stops at a NUL.
vm::String* decode_utf8(Bytes bytes);
// As UTF-16 if a byte-order mark says so, and otherwise as UTF-8. Keeps NULs.
vm::String* decode_by_mark(Bytes bytes);

// An unknown character set means UTF-8, which stands in for Flash's "system code page". What cannot be converted
// becomes a question mark. A set that Flash has and avm2 lacks throws an IllegalOperationError.
vm::String* decode(Bytes bytes, const vm::String& charset);  // Stops at a NUL.
std::string encode(const vm::String& text, const vm::String& charset);

}  // namespace avm2::builtins
