// The figures that Graphics draws in one call. Lengths are in pixels.
#pragma once

#include <array>
#include <span>

#include "builtins/player/display/drawing.h"

namespace avm2::builtins {

struct CornerRadii {
  double x = 0;
  double y = 0;
};

void draw_rectangle(Drawing& drawing, const Rectangle::Fields& area);
// The corners go clockwise from the bottom right.
void draw_rounded(Drawing& drawing, const Rectangle::Fields& area, const std::array<CornerRadii, 4>& corners);

// These two throw ArgumentError #2004 if the numbers do not come in whole points or triangles.
void draw_commands(Drawing& drawing, std::span<const std::int32_t> commands, std::span<const double> coordinates);

enum class Culling : std::uint8_t { None, Positive, Negative };
// Without indices, the vertices are taken in order.
void draw_triangles(Drawing& drawing, std::span<const double> coordinates,
                    std::optional<std::span<const std::int32_t>> indices, Culling culling);

[[noreturn]] void throw_invalid_figure();

}  // namespace avm2::builtins
