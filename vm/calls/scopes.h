// Searching and capturing the scope chain at run time.
#pragma once

#include <array>
#include <cstdint>

#include "vm/calls/function.h"

namespace avm2::vm {

// All the scopes that an instruction sees: its method's scope stack, inside the captured ones.
struct Scopes {
  const Scope* outer = nullptr;
  std::span<const Value> local;
  const bool* is_with = nullptr;  // For each of `local`.
  // A class's method sees only that class's members in its first scope, even if `this` is of a subclass.
  const Type* receiver_type = nullptr;

  static const Type* receiver_type_of(const verifier::Method& method);

  // As Scope::type.
  [[nodiscard]] const Type* local_type(std::size_t index) const;
  // Throws VerifyError #1013 if there are no scopes at all.
  [[nodiscard]] Value global() const;
  // For a new function or class.
  [[nodiscard]] const Scope* capture() const;
};

// `findproperty`, or with `strict`, `findpropstrict`.
Value find_property(const Scopes& scopes, const Name& name, bool strict);

// `finddef`. Throws ReferenceError #1065.
Object& require_definition(const Name& name);

// `dxns`, in the innermost running method. Throws VerifyError #1015 unless that has the flag for it.
void set_default_xml_namespace(Value uri);

// Remembers one instruction's search, for as long as the scopes have the same types.
class ScopeCache {
 public:
  explicit ScopeCache(const Name& name) : name_(name) {}

  [[nodiscard]] const Name& name() const { return name_; }

  Value find(const Scopes& scopes, bool strict);

  // The last stage alone, for a name that no scope declares: scripts, then the global object's dynamic properties.
  Value find_global(Value global, bool strict);
  [[nodiscard]] bool is_known_global(Value global, std::uint64_t epoch) const {
    return global.is_cell() && global.as()->shape == global_shape_ && epoch == epoch_;
  }

 private:
  enum class Place : std::uint8_t { Nowhere, Local, Outer, Script, Global };

  static constexpr std::size_t kMaxLocal = 4;

  [[nodiscard]] bool matches(const Scopes& scopes) const;
  Value learn(const Scopes& scopes, bool strict);

  Name name_;
  Place place_ = Place::Nowhere;
  std::uint32_t index_ = 0;  // In `local`, or the number of steps outward.
  std::uint32_t local_count_ = 0;
  std::array<const Type*, kMaxLocal> local_types_{};
  const Scope* outer_ = nullptr;
  Value script_;
  Shape* global_shape_ = nullptr;
  std::uint64_t epoch_ = 0;
};

}  // namespace avm2::vm
