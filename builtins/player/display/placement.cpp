#include "builtins/player/display/placement.h"

#include <algorithm>
#include <cmath>

#include "builtins/player/display/properties.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

double degrees(double radians) { return radians * (180 / std::numbers::pi); }
double zero_if_nan(double number) { return std::isnan(number) ? 0 : number; }

// The columns of Rz * Ry * Rx, each scaled, and then the position.
SpaceMatrix compose(const Placement& flat, const Depth& depth) {
  const auto sine_and_cosine = [](double angle) {
    return std::array{std::sin(angle * kRadiansPerDegree), std::cos(angle * kRadiansPerDegree)};
  };
  const auto [sx, cx] = sine_and_cosine(depth.rotation_x);
  const auto [sy, cy] = sine_and_cosine(depth.rotation_y);
  const auto [sz, cz] = sine_and_cosine(flat.rotation);
  // clang-format off
  SpaceMatrix m{cy * cz,                 cy * sz,                 -sy,      0,
                sx * sy * cz - cx * sz,  sx * sy * sz + cx * cz,  sx * cy,  0,
                cx * sy * cz + sx * sz,  cx * sy * sz - sx * cz,  cx * cy,  0,
                to_pixels(flat.matrix.origin.x), to_pixels(flat.matrix.origin.y), depth.z, 1};
  // clang-format on
  const std::array scales{flat.percent_x / 100, flat.percent_y / 100, depth.scale_z, 1.0};
  for (std::size_t i = 0; i < m.size(); ++i) m[i] = static_cast<float>(m[i] * scales[i / 4]);
  return m;
}

vm::NumberVector* to_vector(const SpaceMatrix& elements) {
  auto* vector = vm::construct(&vm::builtin_class(vm::NumberVector::kClass), Args()).as<vm::NumberVector>();
  vector->elements.append(elements);
  return vector;
}

void update_depth(Placement& placement) {
  Depth* depth = placement.depth;
  if (depth == nullptr) return;
  depth->matrix = compose(placement, *depth);
  if (depth->shared == nullptr) return;
  const Value elements = to_vector(depth->matrix);
  vm::set_property(depth->shared, vm::public_name("rawData"), elements);
}

void update_x_axis(Placement& self) {
  const double angle = zero_if_nan(self.rotation) * kRadiansPerDegree;
  const double scale = zero_if_nan(self.percent_x) / 100;
  self.matrix.a = static_cast<float>(scale * std::cos(angle));
  self.matrix.b = static_cast<float>(scale * std::sin(angle));
}

void update_y_axis(Placement& self) {
  const double angle = zero_if_nan(self.rotation) * kRadiansPerDegree + self.skew;
  const double scale = zero_if_nan(self.percent_y) / 100;
  self.matrix.c = static_cast<float>(-scale * std::sin(angle));
  self.matrix.d = static_cast<float>(scale * std::cos(angle));
}

double x(const Placement& self) { return to_pixels(self.matrix.origin.x); }
double y(const Placement& self) { return to_pixels(self.matrix.origin.y); }
double z(const Placement& self) { return self.depth != nullptr ? self.depth->z : 0; }
void set_x(Placement& self, double pixels) { self.matrix.origin.x = to_twips(pixels); }
void set_y(Placement& self, double pixels) { self.matrix.origin.y = to_twips(pixels); }
void set_z(Placement& self, double pixels) { self.deepen().z = static_cast<float>(zero_if_nan(pixels)); }

double scale_x(const Placement& self) { return self.percent_x / 100; }
double scale_y(const Placement& self) { return self.percent_y / 100; }
double scale_z(const Placement& self) { return self.depth != nullptr ? self.depth->scale_z : 1; }

void set_scale_x(Placement& self, double scale) {
  self.percent_x = scale * 100;
  update_x_axis(self);
}

void set_scale_y(Placement& self, double scale) {
  self.percent_y = scale * 100;
  update_y_axis(self);
}

void set_scale_z(Placement& self, double scale) { self.deepen().scale_z = scale; }

double rotation(const Placement& self) { return self.rotation; }
double rotation_x(const Placement& self) { return self.depth != nullptr ? self.depth->rotation_x : 0; }
double rotation_y(const Placement& self) { return self.depth != nullptr ? self.depth->rotation_y : 0; }

void set_rotation(Placement& self, double angle) {
  const double turn = std::fmod(angle, 360);
  self.rotation = vm::canonical(std::fabs(turn) > 180 ? turn - std::copysign(360, turn) : turn);
  if (std::isnan(turn)) return;
  update_x_axis(self);
  update_y_axis(self);
}

void set_rotation_x(Placement& self, double angle) { self.deepen().rotation_x = angle; }
void set_rotation_y(Placement& self, double angle) { self.deepen().rotation_y = angle; }

void set_rotation_z(Placement& self, double angle) {
  self.deepen();
  set_rotation(self, angle);
}

template <auto kGet, auto kSet>
struct Placed {
  static double get(DisplayObject& self) { return kGet(placement_of(self)); }
  static void set(DisplayObject& self, double value) {
    Placement& placement = placement_of(self);
    kSet(placement, value);
    update_depth(placement);
  }
};

template <auto kGet, auto kSet>
void add_placed(Declaration& object, const char* name) {
  add_property<&Placed<kGet, kSet>::get, &Placed<kGet, kSet>::set>(object, name);
}

}  // namespace

void Placement::set_matrix(const Affine& flat) {
  const auto length = [](double x, double y) { return std::sqrt(x * x + y * y); };
  const double angle = std::atan2(double{flat.b}, double{flat.a});
  matrix = flat;
  percent_x = length(flat.a, flat.b) * 100;
  percent_y = length(flat.c, flat.d) * 100;
  rotation = degrees(angle);
  skew = std::atan2(-double{flat.c}, double{flat.d}) - angle;
  depth = nullptr;
}

void Placement::set_matrix(const SpaceMatrix& space) {
  const auto length = [&](std::size_t first) { return std::hypot(space[first], space[first + 1], space[first + 2]); };
  const double determinant = space[0] * (space[5] * space[10] - space[6] * space[9]) -
                             space[4] * (space[1] * space[10] - space[2] * space[9]) +
                             space[8] * (space[1] * space[6] - space[2] * space[5]);
  Depth& deep = deepen();
  deep.matrix = space;
  deep.z = space[14];
  deep.scale_z = determinant < 0 ? -length(8) : length(8);
  deep.rotation_x = degrees(zero_if_nan(std::atan2(space[6] / length(4), space[10] / deep.scale_z)));
  deep.rotation_y = degrees(std::atan2(-space[2], std::hypot(space[0], space[1])));
  matrix.origin = Spot::at(space[12], space[13]);
  percent_x = length(0) * 100;
  percent_y = length(4) * 100;
  skew = 0;
  set_rotation(*this, degrees(std::atan2(space[1], space[0])));
}

SpaceMatrix Placement::space_matrix() const {
  if (depth != nullptr) return depth->matrix;
  return {matrix.a, matrix.b, 0, 0, matrix.c, matrix.d, 0, 0, 0, 0, 1, 0, x(*this), y(*this), 0, 1};
}

Depth& Placement::deepen() {
  if (depth == nullptr) depth = vm::create<Depth>(Depth{.matrix = space_matrix()});
  return *depth;
}

Placement& placement_of(DisplayObject& object) {
  Placement& placement = made_on_demand(object.placement);
  if (const Depth* depth = placement.depth; depth != nullptr && depth->shared != nullptr) {
    const SpaceMatrix now = read_matrix_3d(*depth->shared);
    if (now != depth->matrix) placement.set_matrix(now);
  }
  return placement;
}

Affine flat_matrix_of(DisplayObject& object) {
  if (object.placement == nullptr) return {};
  const Placement& placement = placement_of(object);
  if (placement.depth == nullptr) return placement.matrix;
  const auto element = [&](std::size_t index) { return static_cast<float>(placement.depth->matrix[index]); };
  return {element(0), element(1), element(4), element(5), placement.matrix.origin};
}

void set_scales(DisplayObject& object, double scale_x, double scale_y) {
  Placement& placement = placement_of(object);
  set_scale_x(placement, scale_x);
  set_scale_y(placement, scale_y);
  update_depth(placement);
}

SpaceMatrix read_matrix_3d(vm::Object& matrix) {
  SpaceMatrix elements{};
  if (const auto* raw = vm::cast<vm::NumberVector>(vm::get_property(&matrix, vm::public_name("rawData")))) {
    std::copy_n(raw->elements.begin(), std::min<std::size_t>(raw->elements.size(), elements.size()), elements.begin());
  }
  return elements;
}

vm::Object* new_matrix_3d(const SpaceMatrix& elements) {
  return vm::construct(&vm::builtin_class(kMatrix3D), {to_vector(elements)}).as<vm::Object>();
}

void add_placement_properties(Declaration& object) {
  add_placed<&x, &set_x>(object, "x");
  add_placed<&y, &set_y>(object, "y");
  add_placed<&z, &set_z>(object, "z");
  add_placed<&scale_x, &set_scale_x>(object, "scaleX");
  add_placed<&scale_y, &set_scale_y>(object, "scaleY");
  add_placed<&scale_z, &set_scale_z>(object, "scaleZ");
  add_placed<&rotation, &set_rotation>(object, "rotation");
  add_placed<&rotation_x, &set_rotation_x>(object, "rotationX");
  add_placed<&rotation_y, &set_rotation_y>(object, "rotationY");
  add_placed<&rotation, &set_rotation_z>(object, "rotationZ");
}

}  // namespace avm2::builtins
