#include "builtins/player/display/bounds.h"

#include <cmath>

#include "builtins/player/display/bitmap.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/drawing.h"
#include "builtins/player/display/effects.h"
#include "builtins/player/display/placement.h"
#include "builtins/player/display/properties.h"

namespace avm2::builtins {
namespace {

enum class Strokes : std::uint8_t { Included, Excluded };

std::optional<Box> viewport_of(const DisplayObject& object) {
  return object.effects != nullptr ? object.effects->viewport : std::nullopt;
}

// A scrollRect moves the content, so that its corner lies at the object's origin.
Affine scroll_of(const DisplayObject& object) {
  const std::optional<Box> viewport = viewport_of(object);
  if (!viewport) return {};
  return {.origin = {whole_twips(-1.0 * viewport->low.x), whole_twips(-1.0 * viewport->low.y)}};
}

Affine matrix_of(DisplayObject& object) { return flat_matrix_of(object).after(scroll_of(object)); }

// Without the children.
Box content_of(DisplayObject& object, Strokes strokes) {
  if (const Graphics* graphics = object.graphics) {
    return strokes == Strokes::Included ? graphics->drawing->bounds() : graphics->drawing->bounds_without_strokes();
  }
  if (object.measure != nullptr) {
    auto* area = as_instance<Rectangle>(vm::call(object.measure, &object, Args()));
    return area != nullptr ? Box::of(area->fields()) : Box();
  }
  const auto* bitmap = as_instance<Bitmap>(&object);
  return bitmap != nullptr && bitmap->data != nullptr ? Box{{}, bitmap->size} : Box();
}

// Visits parents before their children, each with the matrix that leads from its space to the wanted one. `visit`
// returns whether to go on to the children. A tree can be deeper than the C++ stack, so this does not recurse.
template <class Visit>
void walk(DisplayObject& top, const Affine& matrix, Visit visit) {
  struct Step {
    DisplayObject* object = nullptr;
    Affine outer;
  };
  vm::Buffer<Step> waiting;
  const auto enter = [&](DisplayObject& object, const Affine& own) {
    if (!visit(object, own)) return;
    const auto children = children_of(object);
    for (std::size_t i = children.size(); i > 0; --i) waiting.push_back({children[i - 1], own});
  };
  enter(top, matrix);
  while (!waiting.empty()) {
    const Step step = waiting.pop_back();
    enter(*step.object, step.outer.after(matrix_of(*step.object)));
  }
}

Box bounds_of(DisplayObject& top, const Affine& matrix, Strokes strokes = Strokes::Included) {
  Box bounds;
  walk(top, matrix, [&](DisplayObject& object, const Affine& own) {
    const std::optional<Box> viewport = viewport_of(object);
    bounds.include(own.apply(viewport ? *viewport : content_of(object, strokes)));
    return !viewport;
  });
  return bounds;
}

double width(DisplayObject& self) { return bounds_of(self, matrix_of(self)).width(); }
double height(DisplayObject& self) { return bounds_of(self, matrix_of(self)).height(); }

// A turned box reaches along an axis by a part of each side. Flash divides each reach by what it would be unscaled,
// so on a turned object, setting one of width and height changes both scales.
struct Reach {
  double of_width = 0;
  double of_height = 0;

  [[nodiscard]] double scale_for(double wanted) const {
    const double scale = wanted / (of_width + of_height);
    return std::isfinite(scale) ? scale : 0;
  }
  [[nodiscard]] double blend(double scale_x, double scale_y) const {
    return scale_for(of_width * scale_x + of_height * scale_y);
  }
};

void resize(DisplayObject& self, double size, bool is_width) {
  if (std::isnan(size) || size < 0) return;
  const Box box = bounds_of(self, {});
  const Placement& placement = placement_of(self);
  const double angle = std::isnan(placement.rotation) ? 0 : placement.rotation * kRadiansPerDegree;
  const double cosine = std::fabs(std::cos(angle));
  const double sine = std::fabs(std::sin(angle));
  const Reach across{box.width() * cosine, box.height() * sine};
  const Reach down{box.width() * sine, box.height() * cosine};
  const double scale_x = placement.percent_x / 100;
  const double scale_y = placement.percent_y / 100;
  if (is_width) {
    set_scales(self, across.scale_for(size), sine == 0 ? scale_y : down.blend(scale_x, scale_y));
  } else {
    set_scales(self, sine == 0 ? scale_x : across.blend(scale_x, scale_y), down.scale_for(size));
  }
}

void set_width(DisplayObject& self, double size) { resize(self, size, true); }
void set_height(DisplayObject& self, double size) { resize(self, size, false); }

// An object that is scaled to nothing leaves points as they are.
Affine local_matrix_of(DisplayObject& object) { return global_matrix_of(object).inverse().value_or(Affine()); }

// As in Flash, it is the object's own box that is turned, not each thing in it.
template <Strokes kStrokes>
Rectangle* bounds_in(DisplayObject& self, DisplayObject* space) {
  const Box own = bounds_of(self, scroll_of(self), kStrokes);
  if (space == nullptr || space == &self) return own.to_rectangle();
  const Affine unscrolled = global_matrix_of(self).after(scroll_of(self).inverse().value_or(Affine()));
  return local_matrix_of(*space).after(unscrolled).apply(own).to_rectangle();
}

Point* local_to_global(DisplayObject& self, Point* point) {
  return global_matrix_of(self).apply(Spot::of(non_null(point, "point"))).to_point();
}

Point* global_to_local(DisplayObject& self, Point* point) {
  return local_matrix_of(self).apply(Spot::of(non_null(point, "point"))).to_point();
}

// The mouse rests in the stage's corner.
double mouse_x(DisplayObject& self) { return to_pixels(local_matrix_of(self).origin.x); }
double mouse_y(DisplayObject& self) { return to_pixels(local_matrix_of(self).origin.y); }

bool hit_test_object(DisplayObject& self, DisplayObject* other) {
  return global_bounds_of(self).touches(global_bounds_of(non_null(other, "obj")));
}

// In the main file, the point is in the root's space rather than the stage's.
bool hit_test_point(DisplayObject& self, double x, double y, bool by_shape) {
  Spot point = Spot::at(x, y);
  DisplayObject* root = root_of(self);
  if (root != nullptr && root == the_stage().main_root) point = global_matrix_of(*root).apply(point);
  if (!by_shape) return global_bounds_of(self).contains(point);
  return stage_of(self) != nullptr && !objects_at(self, point, Hidden::Included).empty();
}

bool content_covers(DisplayObject& object, Spot local) {
  if (object.graphics != nullptr) return object.graphics->drawing->covers(local);
  return content_of(object, Strokes::Included).contains(local);
}

// A mask's own masks do not count, which also keeps a ring of masks from being a loop.
bool mask_covers(DisplayObject& mask, Spot global) {
  bool covers = false;
  walk(mask, global_matrix_of(mask), [&](DisplayObject& object, const Affine& matrix) {
    const std::optional<Affine> inverse = matrix.inverse();
    covers = covers || (inverse && content_covers(object, inverse->apply(global)));
    return !covers;
  });
  return covers;
}

bool shows_at(const Effects& effects, Spot global, Spot local) {
  if (effects.masked != nullptr || (effects.viewport && !effects.viewport->contains(local))) return false;
  return effects.mask == nullptr || mask_covers(*effects.mask, global);
}

void set_measure(DisplayObject* object, vm::Function* measure) { non_null(object, "object").measure = measure; }

}  // namespace

Affine global_matrix_of(DisplayObject& object) {
  Affine matrix = matrix_of(object);
  for (DisplayObject* link = holder_of(object); link != nullptr; link = holder_of(*link)) {
    matrix = matrix_of(*link).after(matrix);
  }
  return matrix;
}

Box global_bounds_of(DisplayObject& object) { return bounds_of(object, global_matrix_of(object)); }

vm::Buffer<Value> objects_at(DisplayObject& top, Spot global, Hidden hidden) {
  vm::Buffer<Value> found;
  walk(top, global_matrix_of(top), [&](DisplayObject& object, const Affine& matrix) {
    const std::optional<Affine> inverse = matrix.inverse();
    if (!inverse || (object.is_hidden && hidden == Hidden::Skipped)) return false;
    const Spot local = inverse->apply(global);
    if (object.effects != nullptr && !shows_at(*object.effects, global, local)) return false;
    if (content_covers(object, local)) found.push_back(&object);
    return true;
  });
  return found;
}

void add_bounds_members(Declaration& object) {
  add_property<&width, &set_width>(object, "width");
  add_property<&height, &set_height>(object, "height");
  object.getter<&mouse_x>("mouseX");
  object.getter<&mouse_y>("mouseY");
  object.method<&bounds_in<Strokes::Included>>("getBounds");
  object.method<&bounds_in<Strokes::Excluded>>("getRect");
  object.method<&global_to_local>("globalToLocal");
  object.method<&local_to_global>("localToGlobal");
  object.method<&hit_test_object>("hitTestObject");
  object.method<&hit_test_point>("hitTestPoint", {false});
}

void declare_set_measure(Declaration& function) { function.function<&set_measure>(); }

}  // namespace avm2::builtins
