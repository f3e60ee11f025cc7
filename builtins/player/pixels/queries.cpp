// The methods of BitmapData that ask something about its pixels.
#include <algorithm>

#include "builtins/checks.h"
#include "builtins/collections/vector/elements.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "builtins/player/pixels/declarations.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kBitmap{"flash.display", "Bitmap"};
constexpr ClassName kHistogram{vm::kVectorPackage, "Vector.<__AS3__.vec::Vector.<Number>>"};

// Of two straight colours: that of red, green and blue if there is one, else that of alpha.
Color difference(Color left, Color right) {
  const Color change =
      make_color([=](Channel channel) { return (level_of(left, channel) - level_of(right, channel)) & kFull; });
  return (change & ~kOpaque) != 0 ? change | kOpaque : change | ~kOpaque;
}

ObjectValue compare(BitmapData& self, BitmapData* other) {
  constexpr int kWidthsDiffer = -3;
  constexpr int kHeightsDiffer = -4;
  const Pixels left = self.valid_pixels();
  const Pixels right = non_null(other, "otherBitmapData").valid_pixels();
  if (left.width != right.width) return {Value::integer(kWidthsDiffer)};
  if (left.height != right.height) return {Value::integer(kHeightsDiffer)};
  if (std::ranges::equal(left.all(), right.all())) return {Value::integer(0)};
  const Pixels result = Pixels::create(left.width, left.height, true);
  result.area().for_each([&](PixelPosition at) { result.set(at, difference(left.get(at), right.get(at))); });
  return {BitmapData::create(result)};
}

Rectangle* color_bounds(BitmapData& self, Color mask, Color color, bool finds_color) {
  const Pixels pixels = self.valid_pixels();
  if (!pixels.is_transparent) mask |= kOpaque;
  const Color wanted = pixels.stored(color);
  PixelArea found{pixels.width, pixels.height, 0, 0};
  pixels.area().for_each([&](PixelPosition at) {
    if (((pixels[at] & mask) == wanted) != finds_color) return;
    found = {std::min(found.left, at.x), std::min(found.top, at.y), std::max(found.right, at.x + 1), at.y + 1};
  });
  // Flash cannot tell the top left pixel alone from none.
  if (found.right <= 1 && found.bottom <= 1) return Rectangle::make({});
  return Rectangle::make({static_cast<double>(found.left), static_cast<double>(found.top),
                          static_cast<double>(found.width()), static_cast<double>(found.height())});
}

vm::ObjectVector* histogram(BitmapData& self, Rectangle* rect) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = rect == nullptr ? pixels.area() : pixels.clip(rect);
  const Value element = &vm::builtin_class(vm::NumberVector::kClass);
  vm::ClassObject& result_class = vm::apply_type(&vm::builtin_class(vectors::kGeneric), {&element, 1});
  auto* result = vm::construct(&result_class, Args{}).as<vm::ObjectVector>();
  for (const Channel channel : kChannels) {
    auto* counts = vm::make<vm::NumberVector>();
    counts->elements.resize(kFull + 1);
    area.for_each([&](PixelPosition at) { ++counts->elements[level_of(pixels.get(at), channel)]; });
    result->elements.push_back(counts);
  }
  return result;
}

// The pixels of a bitmap, placed somewhere, whose alpha reaches a threshold.
struct Silhouette {
  Pixels pixels;
  PixelPosition corner;
  std::uint32_t threshold = 0;

  [[nodiscard]] PixelArea area() const { return pixels.area().moved(corner); }
  [[nodiscard]] bool covers(PixelPosition at) const {
    return alpha_of(pixels[at - corner]) >= std::min(threshold, kFull);
  }

  // Whether it covers any position in the area that `counts`.
  template <class Counts>
  [[nodiscard]] bool touches(const PixelArea& other, Counts counts) const {
    bool is_found = false;
    area().within(other).for_each([&](PixelPosition at) { is_found = is_found || (covers(at) && counts(at)); });
    return is_found;
  }
};

// A Bitmap stands for its data.
Pixels pixels_to_hit(Value object) {
  if (!is_builtin_instance(object, BitmapData::kClass)) {
    if (!is_builtin_instance(object, kBitmap))
      vm::throw_error(vm::kArgumentError, kParameterOfWrongType, {"0", "BitmapData"});
    object = vm::get_super(*vm::builtin_class(kBitmap).instances, object, vm::public_name("bitmapData"));
  }
  return object.is_nullish() ? BitmapData{}.valid_pixels() : object.as<BitmapData>()->valid_pixels();
}

bool hit_test(BitmapData& self, Point* corner, std::uint32_t threshold, ObjectValue other, Point* other_corner,
              std::uint32_t other_threshold) {
  Silhouette own{self.valid_pixels(), PixelPosition::of(non_null(corner, "firstPoint")), threshold};
  if (is_builtin_instance(other.value, Point::kClass)) {
    const PixelPosition at = PixelPosition::of(*other.value.as<Point>());
    own.threshold = std::max(threshold, 1U);
    return own.area().contains(at) && own.covers(at);
  }
  if (is_builtin_instance(other.value, Rectangle::kClass)) {
    const auto [x, y, width, height] = other.value.as<Rectangle>()->fields();
    const PixelArea size{0, 0, vm::to_int32(width), vm::to_int32(height)};
    return own.touches(size.upright().moved({vm::to_int32(x), vm::to_int32(y)}), [](PixelPosition) { return true; });
  }
  const Silhouette second{pixels_to_hit(other.value),
                          PixelPosition::of(non_null(other_corner, "secondBitmapDataPoint")), other_threshold};
  return own.touches(second.area(), [&](PixelPosition at) { return second.covers(at); });
}

}  // namespace

void add_pixel_queries(Declaration& bitmap) {
  bitmap.method<&compare>("compare");
  bitmap.method<&color_bounds>("getColorBoundsRect", {true});
  bitmap.method<&histogram>("histogram", {nullptr}).returns(kHistogram);
  bitmap.method<&hit_test>("hitTest", {nullptr, 1});
}

}  // namespace avm2::builtins
