// Action Message Format 0, which ActionScript 2 used. What it cannot express goes in an AMF3 part.
#pragma once

#include "builtins/bytes/byte_array.h"

namespace avm2::builtins::amf {

// Fails as ObjectInput does.
vm::Value read_amf0(ByteArray& source);
void write_amf0(ByteArray& destination, vm::Value value);

}  // namespace avm2::builtins::amf
