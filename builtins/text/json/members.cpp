// Reads the members from the traits of a type and of its bases.
#include "builtins/text/json/members.h"

#include <unordered_set>

#include "builtins/members.h"
#include "vm/runtime.h"

namespace avm2::builtins {

std::vector<vm::String*> json_members(const vm::Type& type) {
  std::vector<vm::String*> members;
  std::vector<vm::String*> getters;
  const verifier::Module* caller = vm::runtime().calling_module();
  std::unordered_set<const vm::String*> listed;
  std::unordered_set<const vm::String*> transient;
  for (const vm::Type* level = &type; level != nullptr; level = level->base) {
    for (const abc::Trait& trait : level->traits) {
      const verifier::Name& name = level->module->name(trait.name);
      if (!name.has_public || name.local == nullptr || !level->find({name.namespaces.front(), name.local}, caller))
        continue;
      vm::String* text = vm::runtime().string(*name.local);
      if (is_transient(*level->module, trait)) transient.insert(text);
      const bool is_readable = trait.is_slot() || trait.kind == abc::TraitKind::Getter;
      if (is_readable && listed.insert(text).second) (trait.is_slot() ? members : getters).push_back(text);
    }
  }
  members.insert(members.end(), getters.begin(), getters.end());
  std::erase_if(members, [&](const vm::String* name) { return transient.contains(name); });
  return members;
}

}  // namespace avm2::builtins
