// flash.display.BitmapData.
#pragma once

#include <string_view>

#include "builtins/player/pixels/pixels.h"
#include "vm/errors.h"

namespace avm2::builtins {

inline constexpr ClassName kBitmapDrawable{"flash.display", "IBitmapDrawable"};
inline constexpr vm::ErrorCode kParameterOfWrongType{2005};

struct BitmapData : vm::Object {
  static constexpr ClassName kClass{"flash.display", "BitmapData"};

  Pixels pixels;  // Without colours, and 0 by 0, before the constructor has run and after dispose().

  static BitmapData* create(const Pixels& pixels);

  // Throws ArgumentError #2015 if there are none.
  [[nodiscard]] Pixels valid_pixels() const;
};

// `type` must be static.
inline bool is_builtin_instance(Value value, const ClassName& type) {
  return vm::is_type(value, vm::builtin_class(type).instance_type());
}

// Throws an IllegalOperationError, which says that this player lacks `what`.
[[noreturn]] void throw_not_drawn(std::string_view what);

}  // namespace avm2::builtins
