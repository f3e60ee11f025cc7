// What a call into the runtime can throw. The CMake target is avm2::runtime.
#pragma once

#include <exception>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>

#include "avm2/value.h"

namespace avm2 {

// An ActionScript exception. The host catches one that the program did not; a native function throws one for the
// program to catch. It stays readable on any thread, and after the runtime is gone.
class ScriptError : public std::exception {
 public:
  // The program sees `new class_name(message, id)`, without the id if that is 0. The class may be one of its own.
  ScriptError(std::string class_name, std::string message, int id = 0);

  // There is no move, which would leave an empty one behind.
  ScriptError(const ScriptError&) = default;
  ScriptError& operator=(const ScriptError&) = default;

  // The thrown value as a string: "RangeError: too far".
  [[nodiscard]] const char* what() const noexcept override;

  // A program may throw any value. One that is no Error has its string as the message, no id and no stack trace.
  [[nodiscard]] const std::string& class_name() const;  // As getQualifiedClassName gives it.
  [[nodiscard]] const std::string& message() const;
  [[nodiscard]] int id() const;
  [[nodiscard]] const std::string& stack_trace() const;  // Lines such as "\tat A/f()\n", innermost first.
  [[nodiscard]] const std::string& explanation() const;  // If the verifier raised it: why, in whole lines.
  [[nodiscard]] const Value& value() const;              // What the program threw. Undefined if the host made this.

 private:
  friend embed::Access;
  struct Impl;

  explicit ScriptError(std::shared_ptr<const Impl> impl);

  std::shared_ptr<const Impl> impl_;
};

// The program called System.exit. The runtime can still be used.
class Exit : public std::exception {
 public:
  explicit Exit(int status) : status_(status) {}

  [[nodiscard]] const char* what() const noexcept override { return "the program called System.exit"; }
  [[nodiscard]] int status() const { return status_; }

 private:
  int status_;
};

// The program's objects need more than the limit, or than the system has. Each later call into this runtime throws it
// again; a new runtime works.
class HeapExhausted : public std::bad_alloc {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "the ActionScript heap is exhausted"; }
};

// A mistake of the host's, such as a second runtime or a call from another thread. Nothing has been changed.
class UsageError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace avm2
