// Puts instructions before those of a method.
#pragma once

#include <cstdint>
#include <span>

#include "abc/file.h"

namespace avm2::abc {

// Branches are relative, so only the handlers need to move.
inline void prepend_code(Body& body, std::span<const std::uint8_t> code) {
  body.code.insert(body.code.begin(), code.begin(), code.end());
  for (Handler& handler : body.handlers) {
    for (Offset* offset : {&handler.from, &handler.to, &handler.target}) *offset += code.size();
  }
}

}  // namespace avm2::abc
