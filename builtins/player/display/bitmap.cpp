#include "builtins/player/display/bitmap.h"

#include "builtins/player/accessors.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/properties.h"
#include "builtins/player/movie/embedded_bitmap.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

void set_data(Bitmap& self, BitmapData* data) {
  self.data = data;
  if (data != nullptr) self.size = Spot::at(data->pixels.width, data->pixels.height);
}

vm::String* pixel_snapping(Bitmap& self) {
  return self.pixel_snapping != nullptr ? self.pixel_snapping : vm::runtime().string("auto");
}

void set_pixel_snapping(Bitmap& self, vm::String* snapping) {
  one_of({"always", "auto", "never"}, snapping, "pixelSnapping");
  self.pixel_snapping = snapping;
}

void initialize(Bitmap& self, BitmapData* data, vm::String* snapping, bool is_smoothed) {
  initialize_display_object(self);
  const std::optional<Pixels> embedded = data == nullptr ? embedded_pixels(self.type()) : std::nullopt;
  set_data(self, embedded ? BitmapData::create(*embedded) : data);
  set_pixel_snapping(self, snapping);
  self.is_smoothed = is_smoothed;
}

}  // namespace

void declare_bitmap(Declaration& bitmap) {
  bitmap.extends(DisplayObject::kClass);
  bitmap.instances<Bitmap>();
  bitmap.constructor<&initialize>({nullptr, "auto", false});
  add_property<&Accessors<&Bitmap::data>::get, &set_data>(bitmap, "bitmapData");
  add_property<&pixel_snapping, &set_pixel_snapping>(bitmap, "pixelSnapping");
  add_accessors<&Bitmap::is_smoothed>(bitmap, "smoothing");
}

}  // namespace avm2::builtins
