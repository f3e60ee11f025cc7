// A program's class is constructed in the ordinary way, whatever its base, unless it extends ByteArray. An instance of
// such a class may start with embedded data, and must get that even if its constructor never calls ByteArray's, as in
// the classes that Haxe makes for resources.
#pragma once

#include "vm/runtime.h"

namespace avm2::vm {

// For a class that is not native. Null unless it takes its hooks from a base.
inline const NativeClass* inherited_hooks(const Type& type) {
  const Type* base = type.base;
  while (base != nullptr && !base->module->is_native) base = base->base;
  const NativeClass* native = base != nullptr ? runtime().library.native_class(*base) : nullptr;
  return native != nullptr && native->kind == Kind::ByteArray ? native : nullptr;
}

}  // namespace avm2::vm
