// The global names of a domain: which script defines each, and which stand for types.
#pragma once

#include <functional>
#include <unordered_map>

#include "verifier/domain.h"

namespace avm2::verifier {

struct QualifiedNameHash {
  std::size_t operator()(const QualifiedName& name) const noexcept {
    return std::hash<const void*>()(name.ns) * 31 + name.local->id;
  }
};

using TypesByName = std::unordered_map<QualifiedName, const Type*, QualifiedNameHash>;

// Whether the namespace is a package of the Flash Player.
bool is_flash_package(const Namespace& ns);

// The builtins lie in a layer above the loaded files, as Flash's system domain does.
class Definitions {
 public:
  // `fetch` loads the builtin of a name, if there is one, and so adds to these definitions.
  explicit Definitions(std::function<void(QualifiedName)> fetch) : fetch_(std::move(fetch)) {}

  // An earlier definition wins.
  void add_script(QualifiedName name, const Type& script);
  void add_type(QualifiedName name, const Type& type);

  Definition find_script(const Name& name);
  const Type* find_type(QualifiedName name);
  const Type* find_builtin_type(QualifiedName name) { return find_builtin(name).type; }

 private:
  struct Meaning {
    const Type* script = nullptr;
    const Type* type = nullptr;
  };
  using Layer = std::unordered_map<QualifiedName, Meaning, QualifiedNameHash>;

  Layer& layer_for(QualifiedName name, const Module* module);
  Meaning find_builtin(QualifiedName name);
  [[nodiscard]] Meaning find_loaded(QualifiedName name) const;

  std::function<void(QualifiedName)> fetch_;
  Layer builtin_;
  Layer loaded_;
};

}  // namespace avm2::verifier
