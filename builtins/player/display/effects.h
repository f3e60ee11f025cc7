// The properties that say how a display object would be drawn.
#pragma once

#include <array>
#include <optional>

#include "builtins/declaration.h"
#include "builtins/player/display/display.h"
#include "builtins/player/display/twips.h"

namespace avm2::builtins {

// A colour transform as Flash keeps it. The channels are red, green, blue and alpha.
struct Tint {
  static constexpr std::int16_t kOne = 256;

  std::array<std::int16_t, 4> multipliers{kOne, kOne, kOne, kOne};
  std::array<std::int16_t, 4> offsets{};

  static Tint of(ColorTransform& transform);
  [[nodiscard]] ColorTransform* to_color_transform() const;
  // What applying `first` and then this one does.
  [[nodiscard]] Tint after(const Tint& first) const;
};

struct Effects {
  Tint tint;
  std::string_view blend_mode = "normal";
  vm::Buffer<Value> filters;
  DisplayObject* mask = nullptr;
  DisplayObject* masked = nullptr;  // The object whose mask this one is.
  std::optional<Rectangle::Fields> scroll_rect;
  std::optional<Box> viewport;  // The scroll_rect of when the object was last drawn. Only that moves anything.
  std::optional<Rectangle::Fields> scale_grid;
  ObjectValue opaque_background;
  ObjectValue meta_data;
  vm::Object* accessibility_properties = nullptr;
  bool is_cached_as_bitmap = false;
};

void add_effect_properties(Declaration& object);

}  // namespace avm2::builtins
