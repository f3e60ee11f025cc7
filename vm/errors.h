// Throwing ActionScript errors from C++.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "abc/errors.h"
#include "verifier/diagnostic.h"
#include "vm/objects/object.h"

namespace avm2::vm {

using abc::ErrorCode;

// The C++ exception that carries an ActionScript one. Throw it with throw_value(), which keeps the value alive.
struct Thrown {
  Value value;
};

struct TraceEntry {
  const Routine* routine = nullptr;
  const void* position = nullptr;  // The engine's.
};

struct Error : Object {
  static constexpr Kind kKind = Kind::Error;
  static constexpr ClassName kClass{"", "Error"};

  Value message;
  Value name;
  std::int32_t id = 0;
  std::span<const TraceEntry> trace;                 // The constructor sets it to capture_trace().
  const verifier::Diagnostic* diagnostic = nullptr;  // If the verifier raised it.
  const verifier::Name* missing = nullptr;           // If a placeholder did: what it stands for.
};

// The innermost calls, innermost first, without the constructors of `error`.
std::span<const TraceEntry> capture_trace(const Error* error = nullptr);
// A line "\tat A/f()[file:line]" for each, with "\n" before it.
std::string format_trace(std::span<const TraceEntry> trace);
// The same for the innermost calls just now. It needs nothing from the collected heap.
std::string format_running_calls();

inline constexpr ClassName kArgumentError{"", "ArgumentError"};
inline constexpr ClassName kEvalError{"", "EvalError"};
inline constexpr ClassName kRangeError{"", "RangeError"};
inline constexpr ClassName kReferenceError{"", "ReferenceError"};
inline constexpr ClassName kSyntaxError{"", "SyntaxError"};
inline constexpr ClassName kTypeError{"", "TypeError"};
inline constexpr ClassName kUriError{"", "URIError"};
inline constexpr ClassName kVerifyError{"", "VerifyError"};

// Constructs the builtin class with Flash's message and number.
Error* new_error(const ClassName& error_class, ErrorCode code, std::initializer_list<std::string> arguments = {});
// TypeError #1009 or #1010.
Error* nullish_error(Value value);

[[noreturn]] void throw_value(Value value);
[[noreturn]] void throw_error(const ClassName& error_class, ErrorCode code,
                              std::initializer_list<std::string> arguments = {});
[[noreturn]] void throw_rejection(const verifier::Diagnostic& diagnostic);
[[noreturn]] void throw_nullish(Value value);
[[noreturn]] void throw_stack_overflow();
// Throws Flash's error for `code`, and adds that the limit is ours and what it is: "1000 attributes in one tag".
[[noreturn]] void throw_past_limit(ErrorCode code, std::string_view what);

// Calls into the verifier, and turns a rejection into an error that the program can catch.
template <class Action>
decltype(auto) linking(Action&& action) {
  try {
    return action();
  } catch (const verifier::Rejection& rejection) {
    throw_rejection(rejection.diagnostic);
  }
}

// As Flash's error messages print a value: "A@1f00" for an object, "\"text\"" for a string.
std::string describe(Value value);

}  // namespace avm2::vm
