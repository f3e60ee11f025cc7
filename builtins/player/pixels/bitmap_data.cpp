// The life of a BitmapData, and the methods that it refuses.
#include "builtins/player/pixels/bitmap_data.h"

#include <algorithm>
#include <string>

#include "builtins/error_classes.h"
#include "builtins/player/movie/embedded_bitmap.h"
#include "builtins/player/pixels/declarations.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kInvalidBitmapData{2015};

struct Drawable : vm::Object {
  static constexpr ClassName kClass = kBitmapDrawable;
};

struct Filter : vm::Object {
  static constexpr ClassName kClass{"flash.filters", "BitmapFilter"};
};

struct SizeLimit {
  Coordinate side;
  Coordinate count;
};

SizeLimit size_limit() {
  const int version = vm::runtime().swf_version();
  if (version < 10) return {2880, Coordinate{2880} * 2880};
  if (version < 13) return {8191, 0xFFFFFF};
  return {0x6666666, 0x1FFFFFFF};
}

void initialize(BitmapData& self, std::int32_t width, std::int32_t height, bool is_transparent, Color fill) {
  if (const std::optional<Pixels> embedded = embedded_pixels(self.type())) {
    self.pixels = *embedded;
    return;
  }
  const SizeLimit limit = size_limit();
  if (std::min(width, height) < 1 || std::max(width, height) > limit.side || Coordinate{width} * height > limit.count) {
    vm::throw_error(vm::kArgumentError, kInvalidBitmapData);
  }
  self.pixels = Pixels::create(width, height, is_transparent, fill);
}

void dispose(BitmapData& self) { self.pixels = {}; }
BitmapData* clone(BitmapData& self) { return BitmapData::create(self.valid_pixels().clone()); }

std::int32_t width(BitmapData& self) { return self.valid_pixels().width; }
std::int32_t height(BitmapData& self) { return self.valid_pixels().height; }
bool is_transparent(BitmapData& self) { return self.valid_pixels().is_transparent; }

// A subclass's own `width` and `height` count.
Rectangle* rect(BitmapData& self) {
  const auto side = [&](const char* name) { return vm::to_number(vm::get_property(&self, vm::public_name(name))); };
  return Rectangle::make({0, 0, side("width"), side("height")});
}

// These two only hold back the screen.
void lock(BitmapData& self) { static_cast<void>(self.valid_pixels()); }
void unlock(BitmapData& self, Rectangle* /*changed*/) { lock(self); }

[[noreturn]] void refuse(BitmapData& self, std::string_view method) {
  static_cast<void>(self.valid_pixels());
  throw_not_drawn(method);
}

void draw(BitmapData& self, Drawable* /*source*/, Matrix* /*matrix*/, ColorTransform* /*colors*/, vm::String* /*blend*/,
          Rectangle* /*clip*/, bool /*smooths*/) {
  refuse(self, "BitmapData.draw");
}

void draw_with_quality(BitmapData& self, Drawable* /*source*/, Matrix* /*matrix*/, ColorTransform* /*colors*/,
                       vm::String* /*blend*/, Rectangle* /*clip*/, bool /*smooths*/, vm::String* /*quality*/) {
  refuse(self, "BitmapData.drawWithQuality");
}

void apply_filter(BitmapData& self, BitmapData* /*source*/, Rectangle* /*from*/, Point* /*to*/, Filter* /*filter*/) {
  refuse(self, "BitmapData.applyFilter");
}

Rectangle* generate_filter_rect(BitmapData& self, Rectangle* /*from*/, Filter* /*filter*/) {
  refuse(self, "BitmapData.generateFilterRect");
}

}  // namespace

BitmapData* BitmapData::create(const Pixels& pixels) {
  auto* bitmap = vm::make<BitmapData>();
  bitmap->pixels = pixels;
  return bitmap;
}

Pixels BitmapData::valid_pixels() const {
  if (pixels.colors == nullptr) vm::throw_error(vm::kArgumentError, kInvalidBitmapData);
  return pixels;
}

void throw_not_drawn(std::string_view what) {
  vm::String* message = vm::String::from_utf8(std::string(what) + " is not available: this player draws nothing.");
  vm::throw_value(vm::construct(&vm::builtin_class(kIllegalOperationError), {message}));
}

void declare_bitmap_drawable(Declaration& interface) { interface.is_interface(); }

void declare_bitmap_data(Declaration& bitmap) {
  bitmap.implements(kBitmapDrawable);
  bitmap.instances<BitmapData>();
  bitmap.constructor<&initialize>({true, Color{0xFFFFFFFF}});
  bitmap.getter<&width>("width");
  bitmap.getter<&height>("height");
  bitmap.getter<&is_transparent>("transparent");
  bitmap.getter<&rect>("rect");
  bitmap.method<&clone>("clone");
  bitmap.method<&dispose>("dispose");
  bitmap.method<&lock>("lock");
  bitmap.method<&unlock>("unlock", {nullptr});
  add_pixel_access(bitmap);
  add_pixel_painting(bitmap);
  add_pixel_transfers(bitmap);
  add_pixel_queries(bitmap);
  add_pixel_noise(bitmap);
  add_pixel_encoding(bitmap);
  bitmap.method<&draw>("draw", {nullptr, nullptr, nullptr, nullptr, false});
  bitmap.method<&draw_with_quality>("drawWithQuality", {nullptr, nullptr, nullptr, nullptr, false, nullptr});
  bitmap.method<&apply_filter>("applyFilter");
  bitmap.method<&generate_filter_rect>("generateFilterRect");
}

}  // namespace avm2::builtins
