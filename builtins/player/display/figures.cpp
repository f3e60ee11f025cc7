#include "builtins/player/display/figures.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "vm/errors.h"

namespace avm2::builtins {
namespace {

constexpr int kStepsInCorner = 12;

// The values of GraphicsPathCommand. A wide command has a point that it does not use.
enum Command : std::uint8_t { NoOp, MoveTo, LineTo, CurveTo, WideMoveTo, WideLineTo, CubicCurveTo };
constexpr std::array<std::size_t, 7> kPointsTaken{0, 1, 1, 2, 2, 2, 3};

Spot vertex(std::span<const double> coordinates, std::size_t index) {
  return Spot::at(coordinates[2 * index], coordinates[2 * index + 1]);
}

// No more than half the side, and in the side's direction.
double fitted(double radius, double side) {
  return std::copysign(std::min(std::fabs(side) / 2, std::fabs(radius)), side);
}

bool is_culled(const std::array<Spot, 3>& corners, Culling culling) {
  const auto [a, b, c] = corners;
  const double area = (1.0 * b.x - a.x) * (1.0 * c.y - a.y) - (1.0 * b.y - a.y) * (1.0 * c.x - a.x);
  return (culling == Culling::Positive && area >= 0) || (culling == Culling::Negative && area <= 0);
}

}  // namespace

void throw_invalid_figure() { vm::throw_error(vm::kArgumentError, vm::ErrorCode::InvalidParameter); }

void draw_rectangle(Drawing& drawing, const Rectangle::Fields& area) {
  const Spot near = Spot::at(area.x, area.y);
  const Spot far{whole_twips(1.0 * near.x + to_twips(area.width)), whole_twips(1.0 * near.y + to_twips(area.height))};
  drawing.move_to(near);
  for (const Spot corner : {Spot{far.x, near.y}, far, Spot{near.x, far.y}, near}) drawing.line_to(corner);
}

void draw_rounded(Drawing& drawing, const Rectangle::Fields& area, const std::array<CornerRadii, 4>& corners) {
  const auto on_corner = [&](std::size_t corner, int step) {
    const bool is_right = corner == 0 || corner == 3;
    const bool is_low = corner < 2;
    // How far the point lies in from each side, which is exactly nothing at one end of the arc.
    const int from_side = corner % 2 == 0 ? step : kStepsInCorner - step;
    const auto inset = [](int steps) { return 1 - std::cos(std::numbers::pi / 2 * steps / kStepsInCorner); };
    const double x = fitted(corners[corner].x, area.width) * inset(from_side);
    const double y = fitted(corners[corner].y, area.height) * inset(kStepsInCorner - from_side);
    return Spot::at(is_right ? area.x + area.width - x : area.x + x, is_low ? area.y + area.height - y : area.y + y);
  };
  drawing.move_to(on_corner(0, 0));
  for (std::size_t corner = 0; corner < corners.size(); ++corner) {
    for (int step = 0; step <= kStepsInCorner; ++step) drawing.line_to(on_corner(corner, step));
  }
  drawing.line_to(on_corner(0, 0));
}

// It stops at a command that is unknown, or that lacks its points.
void draw_commands(Drawing& drawing, std::span<const std::int32_t> commands, std::span<const double> coordinates) {
  if (!commands.empty() && coordinates.size() % 2 != 0) throw_invalid_figure();
  for (const std::int32_t command : commands) {
    if (command < NoOp || command > CubicCurveTo) return;
    const std::size_t count = kPointsTaken[command];
    if (coordinates.size() < 2 * count) return;
    const auto point = [&](std::size_t index) { return vertex(coordinates, index); };
    if (command == MoveTo || command == WideMoveTo) drawing.move_to(point(count - 1));
    if (command == LineTo || command == WideLineTo) drawing.line_to(point(count - 1));
    if (command == CurveTo) drawing.curve_to(point(0), point(1));
    if (command == CubicCurveTo) drawing.curve_to(point(0), point(1), point(2));
    coordinates = coordinates.subspan(2 * count);
  }
}

// It stops at an index that has no vertex.
void draw_triangles(Drawing& drawing, std::span<const double> coordinates,
                    std::optional<std::span<const std::int32_t>> indices, Culling culling) {
  if (coordinates.empty()) return;
  const std::size_t vertex_count = coordinates.size() / 2;
  const std::size_t count = indices ? indices->size() : vertex_count;
  if (coordinates.size() % 2 != 0 || count % 3 != 0) throw_invalid_figure();
  std::array<Spot, 3> corners;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t index = indices ? static_cast<std::uint32_t>((*indices)[i]) : i;
    if (index >= vertex_count) return;
    corners[i % 3] = vertex(coordinates, index);
    if (i % 3 != 2 || is_culled(corners, culling)) continue;
    drawing.move_to(corners[0]);
    for (const Spot corner : {corners[1], corners[2], corners[0]}) drawing.line_to(corner);
  }
}

}  // namespace avm2::builtins
