// The runtime's hash tables, kept out of runtime.h so that few files pay to compile them.
#pragma once

#include <deque>
#include <unordered_map>

#include "vm/runtime.h"

namespace avm2::vm {

// The collector does not look here: whatever these point at is kept alive in another way.
struct Runtime::Tables {
  std::unordered_map<const ClassName*, ClassObject*> builtin_classes;
  std::unordered_map<const verifier::Namespace*, Namespace*> namespaces;
  std::deque<verifier::Diagnostic> diagnostics;
};

}  // namespace avm2::vm
