#include "builtins/player/display/effects.h"

#include <cmath>

#include "builtins/player/display/properties.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kBitmapFilter{"flash.filters", "BitmapFilter"};
constexpr std::size_t kAlpha = 3;

Effects& effects(DisplayObject& object) { return made_on_demand(object.effects); }

std::int16_t to_short(double number) { return static_cast<std::int16_t>(vm::to_int32(number)); }
std::int16_t to_multiplier(double number) { return to_short(number * Tint::kOne); }
double from_multiplier(std::int16_t multiplier) { return static_cast<double>(multiplier) / Tint::kOne; }

double alpha(DisplayObject& self) { return from_multiplier(effects(self).tint.multipliers[kAlpha]); }
void set_alpha(DisplayObject& self, double alpha) { effects(self).tint.multipliers[kAlpha] = to_multiplier(alpha); }

vm::String* blend_mode(DisplayObject& self) { return vm::runtime().string(effects(self).blend_mode); }

void set_blend_mode(DisplayObject& self, vm::String* mode) {
  effects(self).blend_mode = one_of({"add", "alpha", "darken", "difference", "erase", "hardlight", "invert", "layer",
                                     "lighten", "multiply", "normal", "overlay", "screen", "shader", "subtract"},
                                    mode, "blendMode");
}

void set_blend_shader(DisplayObject& self, vm::Object* shader) {
  non_null(shader, "shader");
  effects(self).blend_mode = "shader";
}

bool cache_as_bitmap(DisplayObject& self) {
  return effects(self).is_cached_as_bitmap || !effects(self).filters.empty();
}

// Filters are copied on the way in and on the way out. A subclass counts as the builtin filter that it extends.
Value clone(Value filter) {
  if (is_builtin_instance(filter, kBitmapFilter)) {
    const vm::VTable* kind = vm::class_of(filter)->instances;
    while (!kind->type->module->is_system) kind = kind->base;
    const Value copy = vm::call_super(*kind, filter, vm::public_name("clone"), {});
    if (!copy.is_null()) return copy;
  }
  vm::throw_error(vm::kArgumentError, kParameterOfWrongType, {"0", "Filter"});
}

vm::Array* filters(DisplayObject& self) {
  vm::Buffer<Value> copies;
  for (const Value filter : effects(self).filters) copies.push_back(clone(filter));
  return vm::Array::create(copies.span());
}

void set_filters(DisplayObject& self, vm::Array* filters) {
  vm::Buffer<Value> copies;
  const std::uint32_t count = filters != nullptr ? filters->length() : 0;
  for (std::uint32_t i = 0; i < count; ++i) {
    copies.push_back(clone(vm::get_element(filters, Value::unsigned_integer(i))));
  }
  effects(self).filters = copies;
}

// An object masks one other at most.
void set_mask(DisplayObject& self, DisplayObject* mask) {
  if (DisplayObject* former = effects(self).mask) effects(*former).masked = nullptr;
  if (mask != nullptr) {
    if (DisplayObject* other = effects(*mask).masked) effects(*other).mask = nullptr;
    effects(*mask).masked = &self;
  }
  effects(self).mask = mask;
}

void set_meta_data(DisplayObject& self, ObjectValue data) {
  if (data.value.is_null()) vm::throw_error(vm::kTypeError, vm::ErrorCode::NullParameter, {"metaData"});
  effects(self).meta_data = data;
}

void set_opaque_background(DisplayObject& self, ObjectValue color) {
  if (!color.value.is_null()) color.value = Value::integer(vm::to_int32(color.value) & 0xFFFFFF);
  effects(self).opaque_background = color;
}

// Each edge goes to the nearest pixel.
std::optional<Rectangle::Fields> in_whole_pixels(Rectangle* rectangle) {
  if (rectangle == nullptr) return std::nullopt;
  const auto whole = [](double pixels) { return to_pixels(to_twips(std::nearbyint(pixels))); };
  const auto [x, y, width, height] = rectangle->fields();
  return Rectangle::Fields{whole(x), whole(y), whole(x + width) - whole(x), whole(y + height) - whole(y)};
}

void set_scale_grid(DisplayObject& self, Rectangle* grid) { effects(self).scale_grid = in_whole_pixels(grid); }

void update_viewport(const Task& task) {
  Effects& own = effects(*task.subject.as<DisplayObject>());
  own.viewport = own.scroll_rect ? std::optional(Box::of(*own.scroll_rect)) : std::nullopt;
}

// Flash applies it when it next draws, which is once the running script has finished.
void set_scroll_rect(DisplayObject& self, Rectangle* area) {
  effects(self).scroll_rect = in_whole_pixels(area);
  schedule({.action = update_viewport, .subject = &self});
}

template <auto kField>
using Stored = PartAccessors<&DisplayObject::effects, kField>;
template <auto kField>
using Area = RectangleAccessors<&DisplayObject::effects, kField>;

}  // namespace

Tint Tint::of(ColorTransform& transform) {
  const ColorTransform::Fields f = transform.fields();
  return {{to_multiplier(f.red_multiplier), to_multiplier(f.green_multiplier), to_multiplier(f.blue_multiplier),
           to_multiplier(f.alpha_multiplier)},
          {to_short(f.red_offset), to_short(f.green_offset), to_short(f.blue_offset), to_short(f.alpha_offset)}};
}

ColorTransform* Tint::to_color_transform() const {
  const auto multiplier = [&](std::size_t channel) { return from_multiplier(multipliers[channel]); };
  const auto offset = [&](std::size_t channel) { return static_cast<double>(offsets[channel]); };
  return ColorTransform::make(
      {multiplier(0), multiplier(1), multiplier(2), multiplier(3), offset(0), offset(1), offset(2), offset(3)});
}

Tint Tint::after(const Tint& first) const {
  Tint both;
  for (std::size_t i = 0; i < offsets.size(); ++i) {
    both.multipliers[i] = static_cast<std::int16_t>(multipliers[i] * first.multipliers[i] >> 8);
    both.offsets[i] = static_cast<std::int16_t>((multipliers[i] * first.offsets[i] >> 8) + offsets[i]);
  }
  return both;
}

void add_effect_properties(Declaration& object) {
  add_stored<&DisplayObject::effects, &Effects::accessibility_properties>(object, "accessibilityProperties",
                                                                          kAccessibilityProperties);
  add_property<&alpha, &set_alpha>(object, "alpha");
  add_property<&blend_mode, &set_blend_mode>(object, "blendMode");
  object.setter<&set_blend_shader>("blendShader").parameter(0, kShader);
  add_property<&cache_as_bitmap, &Stored<&Effects::is_cached_as_bitmap>::set>(object, "cacheAsBitmap");
  add_property<&filters, &set_filters>(object, "filters");
  add_property<&Stored<&Effects::mask>::get, &set_mask>(object, "mask");
  add_property<&Stored<&Effects::meta_data>::get, &set_meta_data>(object, "metaData");
  add_property<&Stored<&Effects::opaque_background>::get, &set_opaque_background>(object, "opaqueBackground");
  add_property<&Area<&Effects::scale_grid>::get, &set_scale_grid>(object, "scale9Grid");
  add_property<&Area<&Effects::scroll_rect>::get, &set_scroll_rect>(object, "scrollRect");
}

}  // namespace avm2::builtins
