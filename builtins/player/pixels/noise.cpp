// BitmapData's noise and perlinNoise. A seed gives the picture that it gives in Flash.
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>
#include <vector>

#include "builtins/player/pixels/bitmap_data.h"
#include "builtins/player/pixels/declarations.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

using Random = std::minstd_rand0;

Random seeded(std::int64_t seed) { return Random(static_cast<Random::result_type>(seed > 0 ? seed : 1 - seed)); }

// Makes a colour from `level(index)`, where the index counts the channels that it has asked about so far.
// A channel that is not chosen is 0, or 255 if it is alpha. Grey is asked about once, whatever is chosen.
template <class Level>
Color noisy_color(const Pixels& pixels, std::uint32_t chosen, bool is_grey, Level level) {
  std::size_t index = 0;
  const std::uint32_t grey = is_grey ? level(index++) : 0;
  return make_color([&](Channel channel) {
    const bool is_chosen = (chosen & flag_of(channel)) != 0;
    if (channel == Channel::Alpha) return is_chosen && pixels.is_transparent ? level(index++) : kFull;
    return is_chosen && !is_grey ? level(index++) : grey;
  });
}

void noise(BitmapData& self, std::int32_t seed, std::uint32_t low, std::uint32_t high, std::uint32_t chosen,
           bool is_grey) {
  const Pixels pixels = self.valid_pixels();
  low &= kFull;
  const std::uint32_t levels = std::max(low, high & kFull) - low + 1;
  Random random = seeded(seed);
  const auto level = [&](std::size_t /*index*/) { return low + static_cast<std::uint32_t>(random() % levels); };
  for (Color& color : pixels.all()) color = premultiply(noisy_color(pixels, chosen, is_grey, level));
}

// Where a coordinate falls between two lines of the lattice.
struct Interval {
  std::array<std::uint8_t, 2> lines;
  double fraction;

  [[nodiscard]] double mix(double first, double second) const {
    return first + fraction * fraction * (3 - 2 * fraction) * (second - first);
  }
};

// Perlin's gradient noise, with the lattice that SVG specifies for feTurbulence: a field for each channel.
class Lattice {
 public:
  explicit Lattice(Random random) {
    const auto component = [&] { return static_cast<double>(random() % (2 * kSize)) / kSize - 1; };
    for (auto& field : gradients_) {
      for (Point::Fields& gradient : field) {
        const Point::Fields drawn{component(), component()};
        const double length = std::sqrt(drawn.x * drawn.x + drawn.y * drawn.y);
        if (length > 0) gradient = {drawn.x / length, drawn.y / length};
      }
    }
    std::iota(order_.begin(), order_.end(), 0);
    for (std::size_t i = kSize - 1; i > 0; --i) std::swap(order_[i], order_[random() % kSize]);
  }

  // Between -1 and 1.
  [[nodiscard]] double at(std::size_t field, const Interval& x, const Interval& y) const {
    const auto slope = [&](std::uint8_t column, std::uint8_t row) {
      const Point::Fields& gradient = gradients_[field][order_[(order_[x.lines[column]] + y.lines[row]) % kSize]];
      return (x.fraction - column) * gradient.x + (y.fraction - row) * gradient.y;
    };
    return y.mix(x.mix(slope(0, 0), slope(1, 0)), x.mix(slope(0, 1), slope(1, 1)));
  }

 private:
  static constexpr std::size_t kSize = 256;

  std::array<std::array<Point::Fields, kSize>, kChannels.size()> gradients_;
  std::array<std::uint8_t, kSize> order_{};
};

// How the lattice lies along one side of the bitmap.
class Axis {
 public:
  // Stitching makes the noise repeat with the bitmap, so a whole number of cells must fit.
  Axis(double cell_size, double side, bool stitches) : frequency_(cell_size == 0 ? 0 : 1 / cell_size) {
    if (!stitches || frequency_ == 0) return;
    const double fewer = std::floor(side * frequency_) / side;
    const double more = std::ceil(side * frequency_) / side;
    frequency_ = frequency_ / fewer < more / frequency_ ? fewer : more;
    period_ = std::trunc(side * frequency_ + 0.5);
  }

  // `scale` doubles with each octave.
  [[nodiscard]] Interval locate(double coordinate, double scale) const {
    constexpr double kOrigin = 4096;  // Keeps usual places positive.
    const double place = coordinate * frequency_ * scale + kOrigin;
    const double line = std::trunc(place);
    const auto wrapped = [&](double number) {
      return static_cast<std::uint8_t>(
          vm::to_int32(number >= kOrigin + period_ * scale ? number - period_ * scale : number));
    };
    return {{wrapped(line), wrapped(line + 1)}, place - line};
  }

 private:
  double frequency_;
  double period_ = 0;  // In cells.
};

// One for each octave. Anything but a Point is no offset.
std::vector<Point::Fields> read_offsets(vm::Array* array, std::uint32_t octaves) {
  constexpr std::uint32_t kMaxOctaves = 32;  // Each counts half as much as the last, so more would change no level.
  std::vector<Point::Fields> offsets(std::min(octaves, kMaxOctaves));
  for (std::uint32_t i = 0; array != nullptr && i < offsets.size(); ++i) {
    const Value element = vm::get_element(array, Value::unsigned_integer(i));
    if (is_builtin_instance(element, Point::kClass)) offsets[i] = element.as<Point>()->fields();
  }
  return offsets;
}

void perlin_noise(BitmapData& self, double base_x, double base_y, std::uint32_t octaves, std::int32_t seed,
                  bool stitches, bool is_fractal, std::uint32_t chosen, bool is_grey, vm::Array* offset_array) {
  const Pixels pixels = self.valid_pixels();
  const std::vector<Point::Fields> offsets = read_offsets(offset_array, octaves);
  const Lattice lattice(seeded(std::min<std::int64_t>(seed, Random::max())));
  const Axis across(base_x, pixels.width, stitches);
  const Axis down(base_y, pixels.height, stitches);
  pixels.area().for_each([&](PixelPosition at) {
    // Flash stores this colour without premultiplying it.
    pixels[at] = noisy_color(pixels, chosen, is_grey, [&](std::size_t field) {
      double sum = 0;
      double scale = 1;
      for (const Point::Fields& offset : offsets) {
        const double octave = lattice.at(field, across.locate(static_cast<double>(at.x) + offset.x, scale),
                                         down.locate(static_cast<double>(at.y) + offset.y, scale));
        sum += (is_fractal ? octave : std::abs(octave)) / scale;
        scale *= 2;
      }
      const double level = is_fractal ? (sum * kFull + kFull + 0.5) / 2 : sum * kFull + 0.5;
      return level > 0 ? static_cast<std::uint32_t>(std::min<double>(level, kFull)) : 0;
    });
  });
}

}  // namespace

void add_pixel_noise(Declaration& bitmap) {
  bitmap.method<&noise>("noise", {0, 255, 7, false});
  bitmap.method<&perlin_noise>("perlinNoise", {7, false, nullptr});
}

}  // namespace avm2::builtins
