// What describeType says of a type, as plain data, before it takes the form of XML or of objects.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "verifier/type.h"
#include "vm/value.h"

namespace avm2::builtins::reflection {

enum Flag : std::uint32_t {
  HideNamespacedMembers = 0x001,  // Those in a namespace that a base class uses.
  IncludeBases = 0x002,
  IncludeInterfaces = 0x004,
  IncludeVariables = 0x008,
  IncludeAccessors = 0x010,
  IncludeMethods = 0x020,
  IncludeMetadata = 0x040,
  IncludeConstructor = 0x080,
  IncludeTraits = 0x100,  // Without it the other Include flags have no effect.
  UseInstanceSide = 0x200,
  HideObject = 0x400,
};

inline constexpr std::uint32_t kFlash10Flags = HideNamespacedMembers | IncludeBases | IncludeInterfaces |
                                               IncludeVariables | IncludeAccessors | IncludeMethods | IncludeMetadata |
                                               IncludeConstructor | IncludeTraits | HideObject;

struct Metadata {
  struct Argument {
    std::string_view key;
    std::string_view value;
  };

  std::string_view name;
  std::vector<Argument> arguments;
};

struct Parameter {
  std::string type;
  bool is_optional = false;
};

struct MemberDescription {
  std::string_view name;
  std::string_view uri;
  std::string type;  // A method's result.
  std::string_view access;
  std::string declared_by;
  std::vector<Parameter> parameters;
  std::vector<Metadata> metadata;
};

// An absent list was not asked for.
struct Traits {
  std::optional<std::vector<std::string>> bases;
  std::optional<std::vector<std::string>> interfaces;
  std::optional<std::vector<Metadata>> metadata;
  std::vector<Parameter> constructor;
  std::vector<MemberDescription> variables;
  std::vector<MemberDescription> accessors;
  std::vector<MemberDescription> methods;
};

struct Description {
  std::string name;
  bool is_dynamic = false;
  bool is_final = false;
  bool is_static = false;
  std::optional<Traits> traits;
};

// Absent if the flags ask for the instance side of what is no class. Throws a VerifyError if a signature is bad.
std::optional<Description> describe(vm::Value value, std::uint32_t flags);

// The two forms. Flash's has its members in no fixed order; ours has them as declared, a base's first.
vm::Value describe_as_objects(vm::Value value, std::uint32_t flags);
vm::Value describe_as_xml(vm::Value value, std::uint32_t flags);

}  // namespace avm2::builtins::reflection
