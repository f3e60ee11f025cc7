// How the rest of the runtime runs bytecode, and the stack on which that happens.
#pragma once

#include <cstddef>

#include "abc/file.h"
#include "vm/calls/function.h"

namespace avm2::vm {

struct CallFrame {
  const void* position = nullptr;  // The engine's. Current only while the frame is calling out.
  const void* call = nullptr;      // The engine's: where to return to.
  Word* registers = nullptr;
  Routine* routine = nullptr;
  Function* callee = nullptr;          // Set only if the routine is a function's.
  Namespace* xml_namespace = nullptr;  // Set only if its method has the SetsDxns flag.

  [[nodiscard]] const Scope* scope() const {
    return routine->method->role == verifier::Role::Function ? callee->scope : routine->scope;
  }
};

// The frames and registers of running methods. Natives have no frame.
class CallStack {
 public:
  // A frame that starts below `limit` has room for this many registers, so one comparison checks a call.
  static constexpr std::size_t kMaxRegisters = 0xffff;

  CallStack();
  CallStack(const CallStack&) = delete;
  CallStack& operator=(const CallStack&) = delete;

  CallFrame* top = nullptr;
  Word* limit = nullptr;

  // A frame with no method, below the first real one.
  [[nodiscard]] const CallFrame* bottom() const { return bottom_; }
  [[nodiscard]] Word* free_registers() const { return top->registers + top->routine->register_count; }

 private:
  const CallFrame* bottom_ = nullptr;
  Routine idle_;
};

class Engine {
 public:
  virtual ~Engine() = default;

  // Called on each new routine, to set its `entry`.
  virtual void adopt(Routine& routine) = 0;
  // As invoke(), for a routine that is not native.
  virtual Value run(Routine& routine, Value receiver, Args args, Function* callee) = 0;
  // Where in its bytecode a routine was, given a frame's `position`.
  [[nodiscard]] virtual abc::Offset offset_of(const Routine& routine, const void* position) const = 0;
};

}  // namespace avm2::vm
