#include "builtins/player/display/transform.h"

#include <cmath>

#include "builtins/player/display/bounds.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/effects.h"
#include "builtins/player/display/perspective.h"
#include "builtins/player/display/placement.h"
#include "builtins/player/display/properties.h"
#include "builtins/player/display/stage.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

// A subclass need not call the constructor.
DisplayObject& subject(Transform& self) { return non_null(self.object, "displayObject"); }
Tint& tint_of(DisplayObject& object) { return made_on_demand(object.effects).tint; }

void initialize(Transform& self, DisplayObject* object) { self.object = &non_null(object, "displayObject"); }

// An object has a matrix or a matrix3D, never both.
Matrix* matrix(Transform& self) {
  const Placement& placement = placement_of(subject(self));
  return placement.depth == nullptr ? placement.matrix.to_matrix() : nullptr;
}

void set_matrix(Transform& self, Matrix* matrix) {
  Placement& placement = placement_of(subject(self));
  if (matrix != nullptr) {
    placement.set_matrix(Affine::of(*matrix));
  } else {
    placement.deepen();
  }
}

vm::Object* matrix_3d(Transform& self) {
  Depth* depth = placement_of(subject(self)).depth;
  if (depth == nullptr) return nullptr;
  if (depth->shared == nullptr) depth->shared = new_matrix_3d(depth->matrix);
  return depth->shared;
}

Value set_matrix_3d(Transform& self, vm::Object* matrix) {
  Placement& placement = placement_of(subject(self));
  if (matrix != nullptr) {
    placement.set_matrix(read_matrix_3d(*matrix));
    placement.deepen().shared = matrix;
  } else {
    placement.set_matrix(Affine());
  }
  return Value::undefined();
}

vm::Object* relative_matrix_3d(Transform& self, DisplayObject* other) {
  non_null(other, "relativeTo");
  if (placement_of(subject(self)).depth == nullptr) return nullptr;
  const Value back = new_matrix_3d(global_space_matrix_of(*other));
  vm::call_property(back, vm::public_name("invert"), {});
  vm::Object* relative = new_matrix_3d(global_space_matrix_of(subject(self)));
  vm::call_property(relative, vm::public_name("append"), {&back, 1});
  return relative;
}

// For the stage, and for an object that is not on it, Flash's result has the renderer's scale in it.
Matrix* concatenated_matrix(Transform& self) {
  DisplayObject& object = subject(self);
  if (placement_of(object).depth != nullptr) return nullptr;
  Affine own = flat_matrix_of(object);
  if (object.parent != nullptr && stage_of(object) != nullptr) {
    return global_matrix_of(*holder_of(object)).after(own).to_matrix();
  }
  own.a *= twips_per_sample();
  own.d *= twips_per_sample();
  return own.to_matrix();
}

ColorTransform* color_transform(Transform& self) { return tint_of(subject(self)).to_color_transform(); }

void set_color_transform(Transform& self, ColorTransform* colors) {
  tint_of(subject(self)) = Tint::of(non_null(colors, "colorTransform"));
}

ColorTransform* concatenated_color_transform(Transform& self) {
  Tint tint;
  for (DisplayObject* link = &subject(self); link != nullptr; link = holder_of(*link)) {
    tint = tint_of(*link).after(tint);
  }
  return tint.to_color_transform();
}

Rectangle* pixel_bounds(Transform& self) {
  const Box box = global_bounds_of(subject(self));
  if (box.is_empty()) return box.to_rectangle();
  const double left = std::floor(to_pixels(box.low.x));
  const double top = std::floor(to_pixels(box.low.y));
  return Rectangle::make({left, top, std::ceil(to_pixels(box.high.x)) - left, std::ceil(to_pixels(box.high.y)) - top});
}

vm::Object* projection(Transform& self) { return projection_of(subject(self)); }
void change_projection(Transform& self, vm::Object* projection) { set_projection(subject(self), projection); }

Transform* transform(DisplayObject& self) {
  auto* view = vm::make<Transform>();
  view->object = &self;
  return view;
}

void set_transform(DisplayObject& self, Transform* transform) {
  DisplayObject& source = subject(non_null(transform, "transform"));
  const Placement& from = placement_of(source);
  if (from.depth != nullptr) {
    const SpaceMatrix matrix = from.space_matrix();
    Placement& own = made_on_demand(self.placement);
    own.depth = nullptr;
    own.set_matrix(matrix);
  } else {
    placement_of(self).set_matrix(from.matrix);
  }
  tint_of(self) = tint_of(source);
}

}  // namespace

void add_transform_property(Declaration& object) { add_property<&transform, &set_transform>(object, "transform"); }

void declare_transform(Declaration& transform) {
  transform.instances<Transform>();
  transform.constructor<&initialize>();
  add_property<&color_transform, &set_color_transform>(transform, "colorTransform");
  add_property<&matrix, &set_matrix>(transform, "matrix");
  add_property<&matrix_3d, &set_matrix_3d>(transform, "matrix3D", kMatrix3D);
  add_property<&projection, &change_projection>(transform, "perspectiveProjection", kPerspectiveProjection);
  transform.getter<&concatenated_color_transform>("concatenatedColorTransform");
  transform.getter<&concatenated_matrix>("concatenatedMatrix");
  transform.getter<&pixel_bounds>("pixelBounds");
  transform.method<&relative_matrix_3d>("getRelativeMatrix3D").returns(kMatrix3D);
}

}  // namespace avm2::builtins
