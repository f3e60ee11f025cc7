// Questions about members that several classes ask.
#include "builtins/members.h"

#include <algorithm>

#include "builtins/declaration.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {

vm::Name as3_name(std::string_view literal) {
  vm::Runtime& runtime = vm::runtime();
  vm::Name name = vm::public_name(literal);
  name.set_namespace(*runtime.namespace_value(*runtime.domain.names().package(kAs3)));
  return name;
}

bool is_transient(const verifier::Module& module, const abc::Trait& trait) {
  return std::any_of(trait.metadata.begin(), trait.metadata.end(), [&](abc::Index index) {
    const auto& all = module.file->metadata;
    const abc::Index name = index < all.size() ? all[index].name : 0;
    return name != 0 && name < module.file->strings.size() && module.symbol(name)->text == "Transient";
  });
}

}  // namespace avm2::builtins
