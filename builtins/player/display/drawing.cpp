#include "builtins/player/display/drawing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace avm2::builtins {
namespace {

constexpr int kStepsInCurve = 16;

// +1 or -1, by its direction, if the edge crosses the ray that goes right from the spot. So, as in Flash,
// a fill has its top and right edges, and not the other two.
int crossing(Spot from, Spot to, Spot spot) {
  if ((from.y <= spot.y) == (to.y <= spot.y)) return 0;
  const double along = (1.0 * spot.y - from.y) / (1.0 * to.y - from.y);
  if (from.x + along * (1.0 * to.x - from.x) < spot.x) return 0;
  return from.y < to.y ? 1 : -1;
}

double distance(Spot from, Spot to, Spot spot) {
  const double dx = 1.0 * to.x - from.x;
  const double dy = 1.0 * to.y - from.y;
  const double x = 1.0 * spot.x - from.x;
  const double y = 1.0 * spot.y - from.y;
  const double along = from == to ? 0 : std::clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0.0, 1.0);
  return std::hypot(x - along * dx, y - along * dy);
}

bool is_inside(int crossings, Winding winding) {
  return winding == Winding::EvenOdd ? crossings % 2 != 0 : crossings != 0;
}

}  // namespace

// One coordinate of a Bezier curve, as t goes from 0 to 1.
struct Drawing::Cubic {
  double start, first, second, end;

  static Cubic of_quadratic(double start, double control, double end) {
    return {start, (start + 2 * control) / 3, (end + 2 * control) / 3, end};
  }

  [[nodiscard]] Twips at(double t) const {
    const double s = 1 - t;
    return whole_twips(std::round(s * s * s * start + 3 * s * t * (s * first + t * second) + t * t * t * end));
  }

  // Where it turns back: the roots of its derivative, in a form that also holds when that is linear. Either may be NaN.
  [[nodiscard]] std::array<double, 2> turns() const {
    const double a = end - 3 * second + 3 * first - start;
    const double half_b = start - 2 * first + second;
    const double c = first - start;
    const double q = -(half_b + std::copysign(std::sqrt(half_b * half_b - a * c), half_b));
    return {q / a, c / q};
  }
};

void Drawing::begin_fill() {
  close_fill();
  fill_ = ++fill_count_;
  winding_ = Winding::EvenOdd;
  start_ = pen_;
}

void Drawing::end_fill() {
  close_fill();
  fill_ = 0;
}

void Drawing::close_fill() {
  if (fill_ != 0 && pen_ != start_) line_to(start_);
}

void Drawing::move_to(Spot spot) {
  close_fill();
  pen_ = start_ = spot;
}

void Drawing::line_to(Spot spot) {
  for (const Spot end : {pen_, spot}) {
    bounds_.include(end, stroke_.value_or(0) / 2);
    bounds_without_strokes_.include(end);
  }
  if (fill_ != 0 || stroke_) edges_.push_back({pen_, spot, fill_, winding_, stroke_});
  pen_ = spot;
}

void Drawing::curve_to(Spot control, Spot end) {
  trace(Cubic::of_quadratic(pen_.x, control.x, end.x), Cubic::of_quadratic(pen_.y, control.y, end.y), end);
}

void Drawing::curve_to(Spot first_control, Spot second_control, Spot end) {
  const auto along = [&](Twips Spot::*axis) {
    return Cubic{1.0 * (pen_.*axis), 1.0 * (first_control.*axis), 1.0 * (second_control.*axis), 1.0 * (end.*axis)};
  };
  trace(along(&Spot::x), along(&Spot::y), end);
}

// With short lines. They pass through the turning points, so the bounds are the curve's own.
void Drawing::trace(const Cubic& x, const Cubic& y, Spot end) {
  std::vector<double> stops;
  for (int i = 1; i < kStepsInCurve; ++i) stops.push_back(1.0 * i / kStepsInCurve);
  for (const Cubic* axis : {&x, &y}) {
    for (const double t : axis->turns()) {
      if (t > 0 && t < 1) stops.push_back(t);
    }
  }
  std::ranges::sort(stops);
  for (const double t : stops) line_to({x.at(t), y.at(t)});
  line_to(end);
}

Drawing Drawing::copy() const {
  Drawing twin = *this;
  twin.edges_ = {};
  twin.edges_.append(edges_.span());
  return twin;
}

// Strokes count as having round ends and joints, and as a pixel wide at least.
bool Drawing::covers(Spot spot) const {
  int crossings = 0;
  for (std::uint32_t i = 0; i < edges_.size(); ++i) {
    const Edge& edge = edges_[i];
    if (edge.stroke && 2 * distance(edge.from, edge.to, spot) <= std::max<double>(*edge.stroke, kTwipsPerPixel)) {
      return true;
    }
    if (edge.fill == 0) continue;
    crossings += crossing(edge.from, edge.to, spot);
    if (i + 1 < edges_.size() && edges_[i + 1].fill == edge.fill) continue;
    if (edge.fill == fill_) crossings += crossing(pen_, start_, spot);  // It has yet to be closed.
    if (is_inside(crossings, edge.winding)) return true;
    crossings = 0;
  }
  return false;
}

}  // namespace avm2::builtins
