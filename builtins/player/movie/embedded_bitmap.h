// The pixels with which an instance of a class starts, if the class is bound to a bitmap.
#pragma once

#include <optional>

#include "builtins/player/pixels/pixels.h"

namespace avm2::builtins {

// Throws Error #2136 if the bitmap is damaged.
std::optional<Pixels> embedded_pixels(const vm::Type& type);

}  // namespace avm2::builtins
