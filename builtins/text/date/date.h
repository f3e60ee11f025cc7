// Date instances.
#pragma once

#include "vm/objects/object.h"

namespace avm2::builtins {

struct Date : vm::Object {
  static constexpr vm::Kind kKind = vm::Kind::Date;
  static constexpr vm::ClassName kClass{"", "Date"};

  double time = 0;  // Milliseconds since 1970 began in UTC, or NaN.
};

}  // namespace avm2::builtins
