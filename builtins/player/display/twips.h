// Flash's flat geometry. Lengths are whole twips, twentieths of a pixel, and a matrix's factors have single precision.
// Programs see the rounding of both.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "builtins/player/geometry.h"

namespace avm2::builtins {

using Twips = std::int32_t;

inline constexpr double kTwipsPerPixel = 20;

// Drops the fraction. NaN gives 0, and whatever does not fit gives the most negative length.
Twips whole_twips(double twips);
inline Twips to_twips(double pixels) { return whole_twips(pixels * kTwipsPerPixel); }
inline double to_pixels(double twips) { return twips / kTwipsPerPixel; }

struct Spot {
  Twips x = 0;
  Twips y = 0;

  static Spot at(double x, double y) { return {to_twips(x), to_twips(y)}; }
  static Spot of(Point& point);
  [[nodiscard]] Point* to_point() const { return Point::make({to_pixels(x), to_pixels(y)}); }

  bool operator==(const Spot&) const = default;
};

// An upright rectangle, edges included. It starts empty, which is not the same as having no width.
struct Box {
  Spot low{std::numeric_limits<Twips>::max(), std::numeric_limits<Twips>::max()};
  Spot high{std::numeric_limits<Twips>::min(), std::numeric_limits<Twips>::min()};

  static Box of(const Rectangle::Fields& pixels);
  // An empty box gives four zeros.
  [[nodiscard]] Rectangle* to_rectangle() const;

  [[nodiscard]] bool is_empty() const { return low.x > high.x || low.y > high.y; }
  // In pixels.
  [[nodiscard]] double width() const { return is_empty() ? 0 : to_pixels(static_cast<double>(high.x) - low.x); }
  [[nodiscard]] double height() const { return is_empty() ? 0 : to_pixels(static_cast<double>(high.y) - low.y); }
  [[nodiscard]] bool contains(Spot spot) const { return touches({spot, spot}); }
  [[nodiscard]] bool touches(const Box& other) const;

  void include(Spot spot, Twips margin = 0);
  void include(const Box& other);
};

struct Affine {
  float a = 1;
  float b = 0;
  float c = 0;
  float d = 1;
  Spot origin;

  static Affine of(Matrix& matrix);
  [[nodiscard]] Matrix* to_matrix() const;

  [[nodiscard]] Spot apply(Spot spot) const;
  [[nodiscard]] Box apply(const Box& box) const;  // The box around the four corners.
  // What applying `first` and then this one does.
  [[nodiscard]] Affine after(const Affine& first) const;
  [[nodiscard]] std::optional<Affine> inverse() const;
};

}  // namespace avm2::builtins
