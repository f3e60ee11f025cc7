// flash.utils.Dictionary.
#pragma once

#include "builtins/key_map.h"
#include "vm/objects/object.h"

namespace avm2::builtins {

// Keys that are not objects are ordinary dynamic properties.
struct Dictionary : vm::Object {
  static constexpr vm::Kind kKind = vm::Kind::Dictionary;
  static constexpr vm::ClassName kClass{"flash.utils", "Dictionary"};

  KeyMap by_object;
  bool has_weak_keys = false;
};

}  // namespace avm2::builtins
