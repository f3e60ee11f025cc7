// The limit on how deep XML, JSON and AMF may nest.
#pragma once

#include <cstdint>

#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins {

inline constexpr std::uint32_t kMaxNesting = 4096;

// One level of a recursive walk. Throws Error #1023 past the limit, or sooner if the C++ stack is nearly used up.
// A walk that a callback starts during another counts on from that one's depth.
class NestingLevel {
 public:
  NestingLevel() {
    if (depth_ == kMaxNesting) vm::throw_stack_overflow();
    vm::runtime().check_native_stack();
    ++depth_;
  }
  ~NestingLevel() { --depth_; }
  NestingLevel(const NestingLevel&) = delete;
  NestingLevel& operator=(const NestingLevel&) = delete;

 private:
  static inline std::uint32_t depth_ = 0;  // NOLINT(readability-identifier-naming): private, although static.
};

}  // namespace avm2::builtins
