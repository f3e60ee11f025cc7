// A grid of colours, and the parts of it that a program's rectangles and points stand for.
#pragma once

#include <cstdint>
#include <span>

#include "builtins/player/geometry.h"
#include "builtins/player/pixels/color.h"

namespace avm2::builtins {

// Wide enough that sums of a program's coordinates cannot overflow.
using Coordinate = std::int64_t;

struct PixelPosition {
  Coordinate x = 0, y = 0;

  // Drops the fractions.
  static PixelPosition of(Point& point);

  PixelPosition operator+(PixelPosition other) const { return {x + other.x, y + other.y}; }
  PixelPosition operator-(PixelPosition other) const { return {x - other.x, y - other.y}; }
  bool operator==(const PixelPosition&) const = default;
};

// `right` and `bottom` lie just outside it.
struct PixelArea {
  Coordinate left = 0, top = 0, right = 0, bottom = 0;

  // Each edge goes to the nearest whole number, and a half to the even one.
  static PixelArea of(Rectangle& rectangle);

  [[nodiscard]] PixelPosition corner() const { return {left, top}; }
  [[nodiscard]] Coordinate width() const { return std::max<Coordinate>(right - left, 0); }
  [[nodiscard]] Coordinate height() const { return std::max<Coordinate>(bottom - top, 0); }
  [[nodiscard]] Coordinate count() const { return width() * height(); }
  [[nodiscard]] bool contains(PixelPosition at) const {
    return left <= at.x && at.x < right && top <= at.y && at.y < bottom;
  }

  [[nodiscard]] PixelArea moved(PixelPosition by) const;
  [[nodiscard]] PixelArea within(const PixelArea& other) const;
  // With its edges in order, if its width or height is negative.
  [[nodiscard]] PixelArea upright() const;

  // Row by row.
  template <class Visit>
  void for_each(Visit visit) const {
    for (Coordinate y = top; y < bottom; ++y) {
      for (Coordinate x = left; x < right; ++x) visit(PixelPosition{x, y});
    }
  }
};

// A copy shares the colours, which are in the collected heap. So one that was taken before a script disposed of the
// bitmap is still safe to use.
struct Pixels {
  Color* colors = nullptr;  // Premultiplied, row by row.
  std::int32_t width = 0;
  std::int32_t height = 0;
  bool is_transparent = false;

  // `fill` is straight.
  static Pixels create(std::int32_t width, std::int32_t height, bool is_transparent, Color fill = 0);
  [[nodiscard]] Pixels clone() const;

  [[nodiscard]] PixelArea area() const { return {0, 0, width, height}; }
  [[nodiscard]] std::span<Color> all() const { return {colors, static_cast<std::size_t>(area().count())}; }
  // The part of the rectangle that is on the grid. Throws TypeError #2007 for null.
  [[nodiscard]] PixelArea clip(Rectangle* rect) const;

  // What a straight colour is stored as.
  [[nodiscard]] Color stored(Color color) const { return is_transparent ? premultiply(color) : color | kOpaque; }

  // These three take a position within area(). The first gives the stored colour, and the others use straight ones.
  Color& operator[](PixelPosition at) const { return colors[at.y * width + at.x]; }
  [[nodiscard]] Color get(PixelPosition at) const { return is_transparent ? unmultiply((*this)[at]) : (*this)[at]; }
  void set(PixelPosition at, Color color) const { (*this)[at] = stored(color); }
};

}  // namespace avm2::builtins
