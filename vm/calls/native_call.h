// Calls a native so that stack traces show it, although it has no frame.
#pragma once

#include "vm/runtime.h"

namespace avm2::vm {

// Lives on the C++ stack for as long as the native runs.
struct NativeCall {
  static inline const NativeCall* innermost = nullptr;

  explicit NativeCall(const Routine& native) : routine(&native) { innermost = this; }
  ~NativeCall() { innermost = outer; }
  NativeCall(const NativeCall&) = delete;
  NativeCall& operator=(const NativeCall&) = delete;

  const Routine* routine;
  const CallFrame* caller = runtime().stack.top;
  const NativeCall* outer = innermost;
};

inline Word call_native(const Routine& routine, const Word* words, std::uint32_t count) {
  const NativeCall call(routine);
  return routine.native(words, count);
}

}  // namespace avm2::vm
