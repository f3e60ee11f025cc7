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

// A call as the program sees it. Where calls are inlined, one CallFrame stands for a chain of these.
struct LogicalFrame {
  const Routine* routine = nullptr;
  const void* position = nullptr;        // As in a frame of its own.
  const LogicalFrame* caller = nullptr;  // Null for the routine that owns the CallFrame.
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

  // For an interrupt, these move the limit so that every call overflows, and back.
  void refuse_calls();
  void allow_calls();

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

  // As Runtime::interrupt() and resume(), for the loops that do not look whether they are interrupted.
  virtual void stop_loops() {}
  virtual void release_loops() {}

  // The innermost call that a frame stands for, while that is calling out.
  [[nodiscard]] LogicalFrame innermost_call(const CallFrame& frame) const {
    const LogicalFrame* call = frame.routine->is_optimized ? inlined_call(frame) : nullptr;
    return call != nullptr ? *call : LogicalFrame{frame.routine, frame.position};
  }

 private:
  // Null if the frame's own `position` will do.
  [[nodiscard]] virtual const LogicalFrame* inlined_call(const CallFrame& /*frame*/) const { return nullptr; }
};

}  // namespace avm2::vm
