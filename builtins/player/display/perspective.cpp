#include "builtins/player/display/perspective.h"

#include "builtins/player/display/properties.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kVector3D{"flash.geom", "Vector3D"};

Value get(Value object, std::string_view name) { return vm::get_property(object, vm::public_name(name)); }
double number(Value object, std::string_view name) { return vm::to_number(get(object, name)); }

// Its focal length goes with the stage's width. That of the stage itself does not, in Flash.
vm::Object* new_projection(const DisplayObject& owner, Value center) {
  const Value projection = vm::construct(&vm::builtin_class(kPerspectiveProjection), Args());
  if (!center.is_null()) vm::set_property(projection, vm::public_name("projectionCenter"), center);
  if (&owner != &the_stage()) {
    auto& names = vm::runtime().domain.names();
    const auto* internal = names.ns(abc::NamespaceKind::PackageInternal, names.symbol("flash.geom"));
    const verifier::Name half_width{.local = names.symbol("halfWidth"), .namespaces = {&internal, 1}};
    vm::set_property(projection, vm::Name::of(half_width), Value::number(the_stage().width / 2.0));
  }
  return projection.as<vm::Object>();
}

// It is `distance` in front of the point (x, y) of the stage.
struct Eye {
  double x = 0;
  double y = 0;
  double distance = 0;
};

Eye eye_for(DisplayObject& object) {
  DisplayObject* link = holder_of(object);
  while (link != nullptr && projection_of(*link) == nullptr) link = holder_of(*link);
  const Value projection = projection_of(link != nullptr ? *link : the_stage());
  const Value center = get(projection, "projectionCenter");
  return {number(center, "x"), number(center, "y"), number(projection, "focalLength")};
}

Point* local_3d_to_global(DisplayObject& self, vm::Object* point) {
  non_null(point, "point3d");
  const std::array local{number(point, "x"), number(point, "y"), number(point, "z")};
  const SpaceMatrix m = global_space_matrix_of(self);
  const auto global = [&](std::size_t i) {
    return m[i] * local[0] + m[4 + i] * local[1] + m[8 + i] * local[2] + m[12 + i];
  };
  const Eye eye = eye_for(self);
  const double shrink = eye.distance / (eye.distance + global(2));
  return Spot::at(eye.x + (global(0) - eye.x) * shrink, eye.y + (global(1) - eye.y) * shrink).to_point();
}

// Finds the point (u, v, 0) of the object that appears at `point`. Each axis of the stage gives one linear equation.
vm::Object* global_to_local_3d(DisplayObject& self, Point* point) {
  const auto [x, y] = non_null(point, "point").fields();
  const SpaceMatrix m = global_space_matrix_of(self);
  const Eye eye = eye_for(self);
  struct Equation {
    double u, v, total;
  };
  const auto equation = [&](std::size_t i, double seen, double center) {
    const double slope = (seen - center) / eye.distance;
    return Equation{m[i] - slope * m[2], m[4 + i] - slope * m[6], seen + slope * m[14] - m[12 + i]};
  };
  const Equation first = equation(0, x, eye.x);
  const Equation second = equation(1, y, eye.y);
  const double determinant = first.u * second.v - first.v * second.u;
  const double u = vm::canonical((first.total * second.v - first.v * second.total) / determinant);
  const double v = vm::canonical((first.u * second.total - first.total * second.u) / determinant);
  return vm::construct(&vm::builtin_class(kVector3D), {Value::number(u), Value::number(v)}).as<vm::Object>();
}

}  // namespace

SpaceMatrix global_space_matrix_of(DisplayObject& object) {
  SpaceMatrix total = placement_of(object).space_matrix();
  for (DisplayObject* link = holder_of(object); link != nullptr; link = holder_of(*link)) {
    const SpaceMatrix outer = placement_of(*link).space_matrix();
    SpaceMatrix product{};
    for (std::size_t i = 0; i < product.size(); ++i) {
      for (std::size_t k = 0; k < 4; ++k) product[i] += outer[4 * k + i % 4] * total[i - i % 4 + k];
    }
    total = product;
  }
  return total;
}

vm::Object* projection_of(DisplayObject& object) {
  Placement& placement = made_on_demand(object.placement);
  if (placement.projection == nullptr && (object.loader_info != nullptr || &object == &the_stage())) {
    const Stage& stage = the_stage();
    Point* middle = &object != &stage ? Point::make({stage.width / 2.0, stage.height / 2.0}) : nullptr;
    placement.projection = new_projection(object, middle);
  }
  return placement.projection;
}

void set_projection(DisplayObject& object, vm::Object* projection) {
  vm::Object* copy = nullptr;
  if (projection != nullptr) {
    copy = new_projection(object, get(projection, "projectionCenter"));
    vm::set_property(copy, vm::public_name("fieldOfView"), get(projection, "fieldOfView"));
  }
  made_on_demand(object.placement).projection = copy;
}

void add_perspective_methods(Declaration& object) {
  object.method<&global_to_local_3d>("globalToLocal3D").returns(kVector3D);
  object.method<&local_3d_to_global>("local3DToGlobal").parameter(0, kVector3D);
}

}  // namespace avm2::builtins
