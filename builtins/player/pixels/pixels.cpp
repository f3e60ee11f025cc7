#include "builtins/player/pixels/pixels.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "builtins/checks.h"
#include "vm/heap/heap.h"

namespace avm2::builtins {
namespace {

// Like the processor's instruction that Flash uses, it gives the least int for whatever an int cannot hold.
Coordinate nearest(double number) {
  using Limits = std::numeric_limits<std::int32_t>;
  const double rounded = std::nearbyint(number);
  return std::abs(rounded) <= Limits::max() ? static_cast<Coordinate>(rounded) : Limits::min();
}

}  // namespace

PixelPosition PixelPosition::of(Point& point) {
  const auto [x, y] = point.fields();
  return {vm::to_int32(x), vm::to_int32(y)};
}

PixelArea PixelArea::of(Rectangle& rectangle) {
  const auto [x, y, width, height] = rectangle.fields();
  return {nearest(x), nearest(y), nearest(x + width), nearest(y + height)};
}

PixelArea PixelArea::moved(PixelPosition by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }

PixelArea PixelArea::within(const PixelArea& other) const {
  const PixelArea common{std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                         std::min(bottom, other.bottom)};
  return common.width() == 0 || common.height() == 0 ? PixelArea{} : common;
}

PixelArea PixelArea::upright() const {
  return {std::min(left, right), std::min(top, bottom), std::max(left, right), std::max(top, bottom)};
}

Pixels Pixels::create(std::int32_t width, std::int32_t height, bool is_transparent, Color fill) {
  Pixels pixels{nullptr, width, height, is_transparent};
  pixels.colors = vm::create_array<Color>(static_cast<std::size_t>(pixels.area().count()));
  std::ranges::fill(pixels.all(), pixels.stored(fill));
  return pixels;
}

Pixels Pixels::clone() const {
  const Pixels copy = create(width, height, is_transparent);
  std::ranges::copy(all(), copy.colors);
  return copy;
}

PixelArea Pixels::clip(Rectangle* rect) const { return PixelArea::of(non_null(rect, "rect")).upright().within(area()); }

}  // namespace avm2::builtins
