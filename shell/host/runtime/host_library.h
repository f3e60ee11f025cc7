// The builtins, and the host's functions as further builtins.
#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <utility>

#include "avm2/runtime.h"
#include "vm/objects/class.h"

namespace avm2::embed {

class HostLibrary final : public vm::Library {
 public:
  // Adds a function to the current runtime. Throws UsageError.
  void bind(std::string_view qualified_name, NativeFunction function);

  [[nodiscard]] std::shared_ptr<const abc::File> find(std::string_view package, std::string_view name) const override;
  [[nodiscard]] std::vector<verifier::GlobalName> contents() const override;
  [[nodiscard]] vm::Native native(const verifier::Method& method) const override;
  [[nodiscard]] const vm::NativeClass* native_class(const vm::Type& instance_type) const override;

 private:
  struct Bound {
    NativeFunction function;
    std::vector<vm::Native> natives;  // By method index.
  };

  static vm::Value call_bound(vm::Args arguments);

  std::map<std::pair<std::string, std::string>, std::shared_ptr<const abc::File>> files_;  // By package and name.
  std::unordered_map<const abc::File*, Bound> bound_;
};

}  // namespace avm2::embed
