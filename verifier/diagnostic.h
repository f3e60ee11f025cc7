// A rejection as data. Rendering lives elsewhere.
#pragma once

#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "abc/errors.h"
#include "abc/file.h"
#include "verifier/frame.h"

namespace avm2::verifier {

class Method;
class Module;

// Nearly every rejection is a VerifyError, but Flash reports an ambiguous name as one of the other two.
enum class ErrorClass : std::uint8_t { VerifyError, ReferenceError, TypeError };

enum class Pass : std::uint8_t { Structure, Linking, StaticConstraints, DataFlow };

// #1030, #1031 and #1068.
struct MergeDetail {
  Edge earlier;  // The first edge into the block.
  Edge later;
  std::optional<Place> place;  // Absent where the depths differ; the message's arguments then hold them.
  Entry held;                  // Merged over the edges so far.
  Entry arriving;
};

// #1017, #1023, #1025, and #1107 for too few registers.
struct LimitDetail {
  enum class Kind : std::uint8_t { Stack, Scopes, Locals };

  Kind kind = Kind::Stack;
  std::uint32_t declared = 0;
  std::uint32_t needed = 0;  // At this instruction. A later one may need more.
};

// #1051 and #1058.
struct OperandDetail {
  std::optional<Place> place;  // Absent for a captured scope.
  Entry found;
  const Type* expected = nullptr;  // Null for #1051.
};

// #1053.
struct OverrideDetail {
  enum class Kind : std::uint8_t {
    Signature,
    Final,
    LacksFlag,
    NothingToOverride,
    TooNew,     // The inherited member came after the file's SWF version.
    OtherKind,  // A method for a variable or an accessor, or the reverse.
    NotImplemented,
  };

  Kind kind = Kind::Signature;
  const Type* type = nullptr;          // The class at fault.
  const abc::Trait* trait = nullptr;   // Its member, unless the kind is Signature or NotImplemented.
  const Method* inherited = nullptr;   // Null where the base has no method of that name.
  const Method* overriding = nullptr;  // Null where an interface's method is not implemented.
};

// #1014.
struct MissingClassDetail {
  const Module* module = nullptr;
  abc::Index name = 0;
};

// #1000 and #1008.
struct AmbiguityDetail {
  Name name;
};

// #1107 for passing a limit of ours, which Flash does not have.
struct CostDetail {
  bool is_out_of_budget = false;  // Otherwise one size or count is too large.
};

using Detail = std::variant<std::monostate, MergeDetail, LimitDetail, OperandDetail, OverrideDetail, MissingClassDetail,
                            AmbiguityDetail, CostDetail>;

// One declaration of a file.
struct Site {
  enum class Kind : std::uint8_t {
    None,
    Namespace,
    NamespaceSet,
    Metadata,
    Method,
    Signature,  // Of the method `index`.
    Handler,    // Likewise.
    Body,
    Class,
    Base,        // Of the class `index`.
    Interfaces,  // Likewise.
    Script,
    Scripts,  // The whole table.
    Type,     // `type`, or its `trait`.
  };

  Kind kind = Kind::None;
  abc::Index index = 0;  // In the table of its kind.
  abc::Index handler = 0;
  const Type* type = nullptr;
  const abc::Trait* trait = nullptr;
  const Module* module = nullptr;

  explicit operator bool() const { return kind != Kind::None; }
};

struct Diagnostic {
  ErrorClass error_class = ErrorClass::VerifyError;
  abc::ErrorCode code = abc::ErrorCode::CorruptAbc;
  std::vector<std::string> arguments;  // For Flash's message.
  const Module* module = nullptr;
  const Method* method = nullptr;  // Null where linking failed outside any method.
  std::optional<abc::Offset> offset;

  Pass pass = Pass::Linking;
  // The declaration at fault, or the one that needs a missing class. None where it is the instruction at `offset`.
  Site site;
  std::string cause;  // Where the message does not tell, for example "slot id 40 exceeds the 2 traits".
  Detail detail;

  // For example "Error #1024: Stack underflow occurred."
  [[nodiscard]] std::string message() const { return abc::format_message(code, arguments) + limit_remark(); }
  // What follows Flash's text, where that would blame the file for a limit of ours. Otherwise empty.
  [[nodiscard]] std::string limit_remark() const {
    return std::holds_alternative<CostDetail>(detail) ? " This is a limit of avm2: " + cause + '.' : "";
  }
};

// Thrown by everything in this folder that links, resolves or verifies.
struct Rejection : std::exception {
  Rejection() = default;
  explicit Rejection(Diagnostic reason) : diagnostic(std::move(reason)) {}

  Diagnostic diagnostic;
};

}  // namespace avm2::verifier
