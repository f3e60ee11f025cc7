// Reading and writing a BitmapData's pixels: one by one, as bytes, or as a vector.
#include <algorithm>

#include "builtins/bytes/byte_array.h"
#include "builtins/checks.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "builtins/player/pixels/declarations.h"
#include "vm/objects/array.h"

namespace avm2::builtins {
namespace {

Color get_pixel32(BitmapData& self, std::int32_t x, std::int32_t y) {
  const Pixels pixels = self.valid_pixels();
  return pixels.area().contains({x, y}) ? pixels.get({x, y}) : 0;
}

Color get_pixel(BitmapData& self, std::int32_t x, std::int32_t y) { return get_pixel32(self, x, y) & ~kOpaque; }

void set_pixel32(BitmapData& self, std::int32_t x, std::int32_t y, Color color) {
  const Pixels pixels = self.valid_pixels();
  if (pixels.area().contains({x, y})) pixels.set({x, y}, color);
}

void set_pixel(BitmapData& self, std::int32_t x, std::int32_t y, Color color) {
  set_pixel32(self, x, y, with_level(color, Channel::Alpha, alpha_of(get_pixel32(self, x, y))));
}

void copy_to_bytes(BitmapData& self, Rectangle* rect, ByteArray* data) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = pixels.clip(rect);
  ByteArray& bytes = non_null(data, "data");
  area.for_each([&](PixelPosition at) { bytes.write(pixels.get(at), bytes.order()); });
}

ByteArray* get_pixels(BitmapData& self, Rectangle* rect) {
  ByteArray* bytes = ByteArray::create();
  copy_to_bytes(self, rect, bytes);
  return bytes;
}

// If the bytes run out, the pixels before that have been set.
void set_pixels(BitmapData& self, Rectangle* rect, ByteArray* input) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = pixels.clip(rect);
  ByteArray& bytes = non_null(input, "inputByteArray");
  area.for_each([&](PixelPosition at) { pixels.set(at, bytes.read<Color>(bytes.order())); });
}

vm::UintVector* get_vector(BitmapData& self, Rectangle* rect) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = pixels.clip(rect);
  auto* colors = vm::make<vm::UintVector>();
  colors->elements.reserve(static_cast<std::size_t>(area.count()));
  area.for_each([&](PixelPosition at) { colors->elements.push_into_room(pixels.get(at)); });
  return colors;
}

// Unlike the other methods, setVector drops the fractions of its rectangle's edges.
PixelArea truncated_area(const Pixels& pixels, Rectangle& rect) {
  const auto edge = [](double place, double side) {
    return place > 0 ? static_cast<Coordinate>(std::min(place, side)) : 0;
  };
  const auto [x, y, width, height] = rect.fields();
  return {edge(x, pixels.width), edge(y, pixels.height), edge(x + width, pixels.width),
          edge(y + height, pixels.height)};
}

void set_vector(BitmapData& self, Rectangle* rect, vm::UintVector* input) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = truncated_area(pixels, non_null(rect, "rect"));
  const vm::Buffer<Color>& colors = non_null(input, "imputVector").elements;  // So Flash spells it.
  if (colors.size() < area.count()) throw_out_of_bounds();
  const Color* next = colors.begin();
  area.for_each([&](PixelPosition at) { pixels.set(at, *next++); });
}

}  // namespace

void add_pixel_access(Declaration& bitmap) {
  bitmap.method<&get_pixel>("getPixel");
  bitmap.method<&get_pixel32>("getPixel32");
  bitmap.method<&set_pixel>("setPixel");
  bitmap.method<&set_pixel32>("setPixel32");
  bitmap.method<&get_pixels>("getPixels");
  bitmap.method<&copy_to_bytes>("copyPixelsToByteArray");
  bitmap.method<&set_pixels>("setPixels");
  bitmap.method<&get_vector>("getVector");
  bitmap.method<&set_vector>("setVector");
}

}  // namespace avm2::builtins
