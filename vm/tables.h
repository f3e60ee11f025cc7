// The runtime's hash tables, kept out of runtime.h so that few files pay to compile them.
#pragma once

#include <deque>
#include <memory>
#include <typeindex>
#include <unordered_map>

#include "vm/runtime.h"

namespace avm2::vm {

// The collector does not look here: whatever these point at is kept alive in another way.
struct Runtime::Tables {
  std::unordered_map<const ClassName*, ClassObject*> builtin_classes;
  std::unordered_map<const verifier::Namespace*, Namespace*> namespaces;
  std::deque<verifier::Diagnostic> diagnostics;
  std::unordered_map<std::type_index, std::shared_ptr<void>> states;
};

// As Runtime::state, for a T that needs its destructor. The collector does not look there.
template <class T>
T& unscanned_state() {
  std::shared_ptr<void>& state = runtime().tables->states[typeid(T)];
  if (state == nullptr) state = std::make_shared<T>();
  return *static_cast<T*>(state.get());
}

}  // namespace avm2::vm
