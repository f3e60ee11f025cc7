// The methods of BitmapData that take a rectangle of one bitmap to a point of another, or of the same.
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string>
#include <string_view>

#include "builtins/checks.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "builtins/player/pixels/declarations.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kNegativeParameter{2027};

struct Transfer {
  Transfer(const Pixels& source, const PixelArea& from, const Pixels& target, PixelPosition to)
      : source(source),
        target(target),
        shift(to - from.corner()),
        area(from.within(source.area()).moved(shift).within(target.area())) {}

  // From the first three parameters of all these methods.
  static Transfer of(BitmapData& self, BitmapData* source, Rectangle* from, Point* to) {
    const Pixels target = self.valid_pixels();
    const Pixels pixels = non_null(source, "sourceBitmapData").valid_pixels();
    const PixelArea area = PixelArea::of(non_null(from, "sourceRect"));
    return {pixels, area, target, PixelPosition::of(non_null(to, "destPoint"))};
  }

  // Sets each pixel to `mix(the source's colour, its own)`, all straight. Within one bitmap it reads what it has just
  // written, as Flash does.
  template <class Mix>
  void combine(Mix mix) const {
    area.for_each([&](PixelPosition at) { target.set(at, mix(source.get(at - shift), target.get(at))); });
  }

  Pixels source;
  Pixels target;
  PixelPosition shift;  // From a pixel of the source to its place in the target.
  PixelArea area;       // Of the target: the part for which both bitmaps have pixels.
};

void copy(const Transfer& transfer) {
  const auto& [source, target, shift, area] = transfer;
  for (Coordinate row = 0; row < area.height(); ++row) {
    // In the order that overwrites no row before it has been read.
    const PixelPosition start{area.left, shift.y > 0 ? area.bottom - 1 - row : area.top + row};
    std::memmove(&target[start], &source[start - shift], static_cast<std::size_t>(area.width()) * sizeof(Color));
  }
}

void scroll(BitmapData& self, std::int32_t x, std::int32_t y) {
  const Pixels pixels = self.valid_pixels();
  copy({pixels, pixels.area(), pixels, {x, y}});
}

// `color` is premultiplied, and so is the result.
Color faded(Color color, std::uint32_t alpha, bool is_transparent) {
  if (alpha == kFull) return color;
  return premultiply(
      with_level(unmultiply(color), Channel::Alpha, is_transparent ? alpha * alpha_of(color) >> 8 : alpha));
}

void copy_pixels(BitmapData& self, BitmapData* source, Rectangle* from, Point* to, BitmapData* alpha_source,
                 Point* alpha_point, bool merges_alpha) {
  Transfer transfer = Transfer::of(self, source, from, to);
  Pixels mask = alpha_source == nullptr ? Pixels{} : alpha_source->valid_pixels();
  const PixelPosition mask_corner = alpha_point == nullptr ? PixelPosition{} : PixelPosition::of(*alpha_point);
  const PixelPosition mask_shift = PixelPosition::of(*to) - mask_corner;
  // A bitmap does not fade itself.
  if (alpha_source == source && mask_shift == transfer.shift) mask = {};
  const bool blends = merges_alpha || !transfer.target.is_transparent;
  if (!mask.is_transparent && !(blends && transfer.source.is_transparent)) return copy(transfer);

  if (mask.is_transparent) transfer.area = transfer.area.within(mask.area().moved(mask_shift));
  if (source == &self) transfer.source = transfer.source.clone();
  transfer.area.for_each([&](PixelPosition at) {
    Color color = transfer.source[at - transfer.shift];
    if (mask.is_transparent) color = faded(color, alpha_of(mask[at - mask_shift]), transfer.source.is_transparent);
    transfer.target[at] = blends ? blend(color, transfer.target[at]) : color;
  });
}

// A flag that names no single channel reads as 0, and writes nothing.
void copy_channel(BitmapData& self, BitmapData* source, Rectangle* from, Point* to, std::uint32_t source_flag,
                  std::uint32_t target_flag) {
  const auto* read = std::ranges::find(kChannels, source_flag, flag_of);
  const auto* written = std::ranges::find(kChannels, target_flag, flag_of);
  Transfer::of(self, source, from, to).combine([&](Color given, Color own) {
    if (written == kChannels.end()) return own;
    return with_level(own, *written, read == kChannels.end() ? 0 : level_of(given, *read));
  });
}

void merge(BitmapData& self, BitmapData* source, Rectangle* from, Point* to, std::uint32_t red, std::uint32_t green,
           std::uint32_t blue, std::uint32_t alpha) {
  Transfer::of(self, source, from, to).combine([&](Color given, Color own) {
    return make_color([&](Channel channel) {
      const auto share = static_cast<std::uint32_t>(
          std::clamp(static_cast<std::int32_t>(of_channel(channel, red, green, blue, alpha)), 0, 256));
      return (level_of(given, channel) * share + level_of(own, channel) * (256 - share)) >> 8;
    });
  });
}

using Palette = std::array<Color, kFull + 1>;

// Without an array, the channel is copied.
Palette read_palette(vm::Array* array, Channel channel) {
  Palette palette{};
  for (std::uint32_t level = 0; level <= kFull; ++level) {
    palette[level] = array == nullptr
                         ? with_level(0, channel, level)
                         : static_cast<Color>(vm::to_int32(vm::get_element(array, Value::unsigned_integer(level))));
  }
  return palette;
}

void map_palette(BitmapData& self, BitmapData* source, Rectangle* from, Point* to, vm::Array* red, vm::Array* green,
                 vm::Array* blue, vm::Array* alpha) {
  const Transfer transfer = Transfer::of(self, source, from, to);
  const std::array palettes{read_palette(red, Channel::Red), read_palette(green, Channel::Green),
                            read_palette(blue, Channel::Blue), read_palette(alpha, Channel::Alpha)};
  transfer.combine([&](Color given, Color /*own*/) {
    Color sum = 0;
    for (std::size_t i = 0; i < kChannels.size(); ++i) sum += palettes[i][level_of(given, kChannels[i])];
    return sum;
  });
}

struct Comparison {
  std::string_view name;
  bool if_less, if_equal, if_greater;

  bool operator()(Color left, Color right) const {
    if (left == right) return if_equal;
    return left < right ? if_less : if_greater;
  }
};

Comparison comparison_named(const vm::String& name) {
  constexpr auto kComparisons = std::to_array<Comparison>({{"<", true, false, false},
                                                           {"<=", true, true, false},
                                                           {"==", false, true, false},
                                                           {"!=", true, false, true},
                                                           {">=", false, true, true},
                                                           {">", false, false, true}});
  for (const Comparison& comparison : kComparisons) {
    if (name.equals(comparison.name)) return comparison;
  }
  vm::throw_error(vm::kArgumentError, kParameterOfWrongType, {"0", "Operation"});
}

// Flash tests the premultiplied colour, and writes alpha even to a bitmap that is not transparent.
std::uint32_t threshold(BitmapData& self, BitmapData* source, Rectangle* from, Point* to, vm::String* operation,
                        Color limit, Color color, Color mask, bool copies_the_rest) {
  const Transfer transfer = Transfer::of(self, source, from, to);
  const Comparison passes = comparison_named(non_null(operation, "operationStr"));
  std::uint32_t passed = 0;
  transfer.area.for_each([&](PixelPosition at) {
    const Color given = transfer.source[at - transfer.shift];
    if (passes(given & mask, limit & mask)) {
      transfer.target[at] = premultiply(color);
      ++passed;
    } else if (copies_the_rest) {
      transfer.target[at] = given;
    }
  });
  return passed;
}

// Goes through the numbers from 1 to `count` - 1 in a scattered order, and then round again.
class Shuffle {
 public:
  Shuffle(std::uint32_t count, std::int32_t seed)
      : count_(count), mask_(std::bit_ceil(count) - 1), step_(static_cast<std::uint32_t>(seed) & mask_) {}

  // `count` must be 2 or more.
  std::uint32_t next() {
    for (;;) {
      step_ = (step_ + 1) & mask_;
      // Neither an odd multiplier nor a shifted XOR takes two numbers to one.
      std::uint32_t number = step_ * 0x9E3779B1U & mask_;
      number ^= number >> (std::bit_width(mask_) + 1) / 2;
      if (number != 0 && number < count_) return number;
    }
  }

  // The seed from which to go on.
  [[nodiscard]] std::int32_t seed() const { return static_cast<std::int32_t>(step_); }

 private:
  std::uint32_t count_;
  std::uint32_t mask_;
  std::uint32_t step_;
};

// As in Flash, the top left pixel always changes, and `count` others. Their order is not Flash's.
std::int32_t dissolve(BitmapData& self, BitmapData* source, Rectangle* from, Point* to, std::int32_t seed,
                      std::int32_t count, Color fill) {
  const Transfer transfer = Transfer::of(self, source, from, to);
  if (count < 0) vm::throw_error(vm::kRangeError, kNegativeParameter, {"numPixels", std::to_string(count)});
  const PixelArea& area = transfer.area;
  if (area.count() == 0) return 0;
  const auto change = [&](Coordinate number) {
    const PixelPosition at = area.corner() + PixelPosition{number % area.width(), number / area.width()};
    transfer.target.set(at, source == &self ? fill : transfer.source.get(at - transfer.shift));
  };
  change(0);
  Shuffle order(static_cast<std::uint32_t>(area.count()), seed);
  for (Coordinate left = std::min<Coordinate>(count, area.count() - 1); left > 0; --left) change(order.next());
  return order.seed();
}

}  // namespace

void add_pixel_transfers(Declaration& bitmap) {
  bitmap.method<&scroll>("scroll");
  bitmap.method<&copy_pixels>("copyPixels", {nullptr, nullptr, false});
  bitmap.method<&copy_channel>("copyChannel");
  bitmap.method<&merge>("merge");
  bitmap.method<&map_palette>("paletteMap", {nullptr, nullptr, nullptr, nullptr});
  bitmap.method<&threshold>("threshold", {0, Color{0xFFFFFFFF}, false});
  bitmap.method<&dissolve>("pixelDissolve", {0, 0, 0});
}

}  // namespace avm2::builtins
