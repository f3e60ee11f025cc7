#include "builtins/player/display/twips.h"

#include <algorithm>
#include <cmath>

namespace avm2::builtins {
namespace {

Twips nearest(float twips) { return std::isfinite(twips) ? whole_twips(std::nearbyint(twips)) : 0; }

Twips wrapping_sum(Twips left, Twips right) { return static_cast<Twips>(std::int64_t{left} + right); }

}  // namespace

Twips whole_twips(double twips) {
  if (std::isnan(twips)) return 0;
  return std::fabs(twips) < 0x1p31 ? static_cast<Twips>(twips) : std::numeric_limits<Twips>::min();
}

Spot Spot::of(Point& point) {
  const auto [x, y] = point.fields();
  return at(x, y);
}

Box Box::of(const Rectangle::Fields& pixels) {
  const auto twips = [](double length) { return whole_twips(std::round(length * kTwipsPerPixel)); };
  return {{twips(pixels.x), twips(pixels.y)}, {twips(pixels.x + pixels.width), twips(pixels.y + pixels.height)}};
}

Rectangle* Box::to_rectangle() const {
  return is_empty() ? Rectangle::make({}) : Rectangle::make({to_pixels(low.x), to_pixels(low.y), width(), height()});
}

bool Box::touches(const Box& other) const {
  return std::max(low.x, other.low.x) <= std::min(high.x, other.high.x) &&
         std::max(low.y, other.low.y) <= std::min(high.y, other.high.y);
}

void Box::include(Spot spot, Twips margin) {
  low = {std::min(low.x, wrapping_sum(spot.x, -margin)), std::min(low.y, wrapping_sum(spot.y, -margin))};
  high = {std::max(high.x, wrapping_sum(spot.x, margin)), std::max(high.y, wrapping_sum(spot.y, margin))};
}

void Box::include(const Box& other) {
  if (other.is_empty()) return;
  include(other.low);
  include(other.high);
}

Affine Affine::of(Matrix& matrix) {
  const Matrix::Fields m = matrix.fields();
  return {static_cast<float>(m.a), static_cast<float>(m.b), static_cast<float>(m.c), static_cast<float>(m.d),
          Spot::at(m.tx, m.ty)};
}

Matrix* Affine::to_matrix() const { return Matrix::make({a, b, c, d, to_pixels(origin.x), to_pixels(origin.y)}); }

Spot Affine::apply(Spot spot) const {
  const auto x = static_cast<float>(spot.x);
  const auto y = static_cast<float>(spot.y);
  return {wrapping_sum(origin.x, nearest(a * x + c * y)), wrapping_sum(origin.y, nearest(b * x + d * y))};
}

Box Affine::apply(const Box& box) const {
  Box around;
  if (box.is_empty()) return around;
  for (const Spot corner : {box.low, box.high, Spot{box.low.x, box.high.y}, Spot{box.high.x, box.low.y}}) {
    around.include(apply(corner));
  }
  return around;
}

Affine Affine::after(const Affine& first) const {
  return {a * first.a + c * first.b, b * first.a + d * first.b, a * first.c + c * first.d, b * first.c + d * first.d,
          apply(first.origin)};
}

std::optional<Affine> Affine::inverse() const {
  const float determinant = a * d - b * c;
  if (!std::isnormal(determinant)) return std::nullopt;
  Affine undo{d / determinant, -b / determinant, -c / determinant, a / determinant, {}};
  undo.origin = undo.apply(Spot{whole_twips(-1.0 * origin.x), whole_twips(-1.0 * origin.y)});
  return undo;
}

}  // namespace avm2::builtins
