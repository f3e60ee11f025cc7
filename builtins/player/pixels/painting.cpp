// The methods of BitmapData that recolour an area in place.
#include <algorithm>
#include <cmath>
#include <limits>

#include "builtins/checks.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "builtins/player/pixels/declarations.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins {
namespace {

void fill_rect(BitmapData& self, Rectangle* rect, Color color) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = pixels.clip(rect);
  for (Coordinate y = area.top; y < area.bottom; ++y) {
    std::fill_n(&pixels[{area.left, y}], area.width(), pixels.stored(color));
  }
}

// Fills a run of a row at a time, and notes where each run that touches it from above or below starts.
void flood_fill(BitmapData& self, std::int32_t x, std::int32_t y, Color color) {
  const Pixels pixels = self.valid_pixels();
  if (!pixels.area().contains({x, y})) return;
  const Color former = pixels[{x, y}];
  const Color paint = pixels.stored(color);
  if (paint == former) return;
  const auto is_unfilled = [&](PixelPosition at) { return pixels.area().contains(at) && pixels[at] == former; };

  vm::Buffer<PixelPosition> seeds;
  for (seeds.push_back({x, y}); !seeds.empty();) {
    PixelPosition at = seeds.pop_back();
    if (!is_unfilled(at)) continue;
    while (is_unfilled({at.x - 1, at.y})) --at.x;
    for (const Coordinate start = at.x; is_unfilled(at); ++at.x) {
      pixels[at] = paint;
      for (const Coordinate row : {at.y - 1, at.y + 1}) {
        if (is_unfilled({at.x, row}) && (at.x == start || !is_unfilled({at.x - 1, row}))) seeds.push_back({at.x, row});
      }
    }
  }
}

// What a ColorTransform does to one channel, in Flash's 16-bit numbers.
class LevelChange {
 public:
  LevelChange(double multiplier, double offset) : multiplier_(narrow(multiplier * kOne)), offset_(narrow(offset)) {}

  [[nodiscard]] bool changes_nothing() const { return multiplier_ == kOne && offset_ == 0; }
  [[nodiscard]] bool only_amplifies() const { return multiplier_ >= kOne && offset_ == 0; }

  std::uint32_t operator()(std::uint32_t level) const {
    return static_cast<std::uint32_t>(std::max((static_cast<int>(level) * multiplier_ >> 8) + offset_, 0));
  }

 private:
  static constexpr int kOne = 256;

  static int narrow(double number) {
    using Limits = std::numeric_limits<std::int16_t>;
    return std::isnan(number) ? 0 : static_cast<int>(std::clamp<double>(number, Limits::min(), Limits::max()));
  }

  int multiplier_;
  int offset_;
};

void transform_colors(BitmapData& self, Rectangle* rect, ColorTransform* transform) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = PixelArea::of(non_null(rect, "rect")).within(pixels.area());
  const ColorTransform::Fields given = non_null(transform, "colorTransform").fields();
  const LevelChange red(given.red_multiplier, given.red_offset);
  const LevelChange green(given.green_multiplier, given.green_offset);
  const LevelChange blue(given.blue_multiplier, given.blue_offset);
  const LevelChange alpha(given.alpha_multiplier, given.alpha_offset);
  // Flash takes such a transform for the identity.
  if (red.changes_nothing() && green.changes_nothing() && blue.changes_nothing() && alpha.only_amplifies()) return;

  area.for_each([&](PixelPosition at) {
    const Color color = pixels.get(at);
    if (alpha_of(color) == 0) return;
    pixels.set(at, make_color([&](Channel channel) {
                 return of_channel(channel, red, green, blue, alpha)(level_of(color, channel));
               }));
  });
}

}  // namespace

void add_pixel_painting(Declaration& bitmap) {
  bitmap.method<&fill_rect>("fillRect");
  bitmap.method<&flood_fill>("floodFill");
  bitmap.method<&transform_colors>("colorTransform");
}

}  // namespace avm2::builtins
