// A linked method: its declaration, its owner and its resolved signature.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "abc/file.h"
#include "verifier/type.h"

namespace avm2::verifier {

struct Signature {
  const Type* receiver = nullptr;  // The owner; Object for a function.
  std::vector<const Type*> parameters;
  const Type* result = nullptr;
  // Parameters from here on are optional. Their defaults are the declaration's, checked to suit their types; a function
  // with no types at all has none declared, and takes `undefined` for each.
  std::uint32_t required = 0;
  bool takes_extra = false;  // More arguments than parameters are no error.

  [[nodiscard]] bool accepts(std::size_t count) const {
    return count >= required && (takes_extra || count <= parameters.size());
  }
};

enum class Role : std::uint8_t { Function, Method, Getter, Setter, Constructor, StaticInitializer, ScriptInitializer };

// An exception handler with its names resolved.
struct Catch {
  const Type* caught = nullptr;
  const Type* scope = nullptr;  // What `newcatch` makes: one slot of type `caught`, or Object if it names no variable.
};

class Method {
 public:
  const Module* module = nullptr;
  abc::Index index = 0;
  const abc::Method* declaration = nullptr;
  const abc::Body* body = nullptr;    // Null for a native, an interface's method, or where the file has none.
  Role role = Role::Function;         // Function: no trait, class or script claims it.
  const Type* owner = nullptr;        // Null for a function.
  const abc::Trait* trait = nullptr;  // Of a method, getter or setter.
  const Type* activation = nullptr;   // Null unless it is flagged to need one, or its body has traits.

  // Both resolve on first use and throw Rejection.
  [[nodiscard]] const Signature& signature() const { return signature_ != nullptr ? *signature_ : resolve_signature(); }
  [[nodiscard]] std::span<const Catch> catches() const;

  // Whether its scope types are known. Those of a function or a class come from verifying the code that creates it.
  [[nodiscard]] bool has_scopes() const;

 private:
  const Signature& resolve_signature() const;

  mutable const Signature* signature_ = nullptr;
};

// As Flash's messages and stack traces print it: "A/f()", "A$/get x()", "global$init()".
std::string to_string(const Method& method);

}  // namespace avm2::verifier
