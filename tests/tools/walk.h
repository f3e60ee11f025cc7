// Visits the methods of a module in an order in which their scope types become known.
#pragma once

#include <vector>

#include "verifier/module.h"

namespace avm2::tools {

// `visit` gives the methods that its method creates, as VerifiedMethod::created does.
template <typename Visit>
void for_each_reached_method(const verifier::Module& module, const Visit& visit) {
  std::vector<const verifier::Method*> reached;
  for (const verifier::Type* script : module.scripts()) {
    reached.push_back(script->initializer);
    for (const abc::Trait& trait : script->traits) {
      if (!trait.is_slot()) reached.push_back(&module.method(trait.item));
    }
  }
  std::vector<bool> is_visited(module.file->methods.size());
  for (std::size_t i = 0; i < reached.size(); ++i) {
    if (is_visited[reached[i]->index]) continue;
    is_visited[reached[i]->index] = true;
    for (const verifier::Method* created : visit(*reached[i])) reached.push_back(created);
  }
}

}  // namespace avm2::tools
