// A rejection as data. Rendering lives elsewhere.
#pragma once

#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "abc/errors.h"
#include "abc/file.h"

namespace avm2::verifier {

class Method;
class Module;

// Nearly every rejection is a VerifyError, but Flash reports an ambiguous name as one of the other two.
enum class ErrorClass : std::uint8_t { VerifyError, ReferenceError, TypeError };

struct Diagnostic {
  ErrorClass error_class = ErrorClass::VerifyError;
  abc::ErrorCode code = abc::ErrorCode::CorruptAbc;
  std::vector<std::string> arguments;  // For Flash's message.
  const Module* module = nullptr;
  const Method* method = nullptr;  // Null where linking failed outside any method.
  std::optional<abc::Offset> offset;

  // For example "Error #1024: Stack underflow occurred."
  [[nodiscard]] std::string message() const { return abc::format_message(code, arguments); }
};

// Thrown by everything in this folder that links, resolves or verifies.
struct Rejection : std::exception {
  Diagnostic diagnostic;
};

}  // namespace avm2::verifier
