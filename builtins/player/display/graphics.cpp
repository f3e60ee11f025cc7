// Graphics.
#include <algorithm>
#include <cmath>

#include "builtins/player/display/declarations.h"
#include "builtins/player/display/figures.h"
#include "builtins/player/display/properties.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

using vm::Array;
using vm::IntVector;
using vm::NumberVector;
using vm::String;

constexpr ClassName kDataVector{vm::kVectorPackage, "Vector.<flash.display::IGraphicsData>"};
constexpr double kMaxThickness = 255;

void clear(Graphics& self) { *self.drawing = {}; }

void copy_from(Graphics& self, Graphics* source) { *self.drawing = non_null(source, "sourceGraphics").drawing->copy(); }

// The style of a line changes no outline, so these three only check their arguments.
void line_bitmap_style(Graphics& /*self*/, BitmapData* bitmap, Matrix* /*matrix*/, bool /*repeats*/, bool /*smooths*/) {
  non_null(bitmap, "bitmap");
}

void line_gradient_style(Graphics& /*self*/, String* type, Array* colors, Array* /*alphas*/, Array* /*ratios*/,
                         Matrix* /*matrix*/, String* /*spread*/, String* /*interpolation*/, double /*focus*/) {
  one_of({"linear", "radial"}, type, "type");
  non_null(colors, "colors");
}

void line_shader_style(Graphics& /*self*/, vm::Object* shader, Matrix* /*matrix*/) { non_null(shader, "shader"); }

void set_thickness(Graphics& self, double thickness) {
  if (std::isnan(thickness)) return self.drawing->set_stroke(std::nullopt);
  self.drawing->set_stroke(to_twips(std::clamp(thickness, 0.0, kMaxThickness)));
}

void line_style(Graphics& self, double thickness, std::uint32_t /*color*/, double /*alpha*/, bool /*is_hinted*/,
                String* /*scale_mode*/, String* /*caps*/, String* /*joints*/, double /*miter_limit*/) {
  set_thickness(self, thickness);
}

void begin_fill(Graphics& self, std::uint32_t /*color*/, double /*alpha*/) { self.drawing->begin_fill(); }

void begin_bitmap_fill(Graphics& self, BitmapData* bitmap, Matrix* matrix, bool repeats, bool smooths) {
  line_bitmap_style(self, bitmap, matrix, repeats, smooths);
  self.drawing->begin_fill();
}

void begin_gradient_fill(Graphics& self, String* type, Array* colors, Array* alphas, Array* ratios, Matrix* matrix,
                         String* spread, String* interpolation, double focus) {
  line_gradient_style(self, type, colors, alphas, ratios, matrix, spread, interpolation, focus);
  self.drawing->begin_fill();
}

void begin_shader_fill(Graphics& self, vm::Object* shader, Matrix* matrix) {
  line_shader_style(self, shader, matrix);
  self.drawing->begin_fill();
}

void end_fill(Graphics& self) { self.drawing->end_fill(); }

void move_to(Graphics& self, double x, double y) { self.drawing->move_to(Spot::at(x, y)); }
void line_to(Graphics& self, double x, double y) { self.drawing->line_to(Spot::at(x, y)); }

void curve_to(Graphics& self, double control_x, double control_y, double x, double y) {
  self.drawing->curve_to(Spot::at(control_x, control_y), Spot::at(x, y));
}

void cubic_curve_to(Graphics& self, double x1, double y1, double x2, double y2, double x, double y) {
  self.drawing->curve_to(Spot::at(x1, y1), Spot::at(x2, y2), Spot::at(x, y));
}

void draw_rect(Graphics& self, double x, double y, double width, double height) {
  if (std::isnan(width) || std::isnan(height)) throw_invalid_figure();
  draw_rectangle(*self.drawing, {x, y, width, height});
}

void draw_round_rect(Graphics& self, double x, double y, double width, double height, double corner_width,
                     double corner_height) {
  if (std::isnan(width) || std::isnan(height) || std::isnan(corner_width)) throw_invalid_figure();
  const CornerRadii radii{corner_width / 2, (std::isnan(corner_height) ? corner_width : corner_height) / 2};
  draw_rounded(*self.drawing, {x, y, width, height}, {radii, radii, radii, radii});
}

void draw_ellipse(Graphics& self, double x, double y, double width, double height) {
  draw_round_rect(self, x, y, width, height, width, height);
}

void draw_circle(Graphics& self, double x, double y, double radius) {
  draw_ellipse(self, x - radius, y - radius, 2 * radius, 2 * radius);
}

void draw_round_rect_complex(Graphics& self, double x, double y, double width, double height, double top_left,
                             double top_right, double bottom_left, double bottom_right) {
  const auto round = [](double radius) { return CornerRadii{radius, radius}; };
  draw_rounded(*self.drawing, {x, y, width, height},
               {round(bottom_right), round(bottom_left), round(top_left), round(top_right)});
}

void draw_path(Graphics& self, IntVector* commands, NumberVector* data, String* winding) {
  non_null(commands, "commands");
  non_null(data, "data");
  const bool is_even_odd = one_of({"evenOdd", "nonZero"}, winding, "winding") == "evenOdd";
  self.drawing->set_winding(is_even_odd ? Winding::EvenOdd : Winding::NonZero);
  draw_commands(*self.drawing, commands->elements.span(), data->elements.span());
}

Culling culling_named(const String* name) {
  if (name != nullptr && name->equals("positive")) return Culling::Positive;
  if (name != nullptr && name->equals("negative")) return Culling::Negative;
  if (name == nullptr || !name->equals("none")) throw_invalid_figure();
  return Culling::None;
}

void draw_mesh(Graphics& self, NumberVector* vertices, IntVector* indices, NumberVector* /*texture*/, String* culling) {
  non_null(vertices, "vertices");
  std::optional<std::span<const std::int32_t>> order;
  if (indices != nullptr) order = indices->elements.span();
  draw_triangles(*self.drawing, vertices->elements.span(), order, culling_named(culling));
}

constexpr ClassName kBitmapFill{"flash.display", "GraphicsBitmapFill"};
constexpr ClassName kEndFill{"flash.display", "GraphicsEndFill"};
constexpr ClassName kGradientFill{"flash.display", "GraphicsGradientFill"};
constexpr ClassName kPath{"flash.display", "GraphicsPath"};
constexpr ClassName kSolidFill{"flash.display", "GraphicsSolidFill"};
constexpr ClassName kStroke{"flash.display", "GraphicsStroke"};
constexpr ClassName kTrianglePath{"flash.display", "GraphicsTrianglePath"};

// Whether the object is a fill that paints. Throws if it lacks what it would paint with.
bool paints(Value fill) {
  const auto has = [&](const ClassName& kind, std::string_view property, const char* parameter) {
    if (!is_builtin_instance(fill, kind)) return false;
    non_null(vm::cast<vm::Object>(vm::get_property(fill, vm::public_name(property))), parameter);
    return true;
  };
  return is_builtin_instance(fill, kSolidFill) || has(kGradientFill, "colors", "colors") ||
         has(kBitmapFill, "bitmapData", "bitmap");
}

void draw_item(Graphics& self, Value item) {
  const auto is = [&](const ClassName& name) { return is_builtin_instance(item, name); };
  const auto get = [&](std::string_view name) { return vm::get_property(item, vm::public_name(name)); };
  if (is(kPath)) {
    auto* commands = vm::cast<IntVector>(get("commands"));
    auto* data = vm::cast<NumberVector>(get("data"));
    if (commands != nullptr && data != nullptr) draw_path(self, commands, data, vm::cast<String>(get("winding")));
  } else if (is(kTrianglePath)) {
    auto* vertices = vm::cast<NumberVector>(get("vertices"));
    if (vertices == nullptr) return;
    draw_mesh(self, vertices, vm::cast<IntVector>(get("indices")), nullptr, vm::cast<String>(get("culling")));
  } else if (is(kStroke)) {
    if (get("fill").is_null()) set_thickness(self, vm::kNaN);
    if (paints(get("fill"))) set_thickness(self, vm::to_number(get("thickness")));
  } else if (is(kEndFill)) {
    self.drawing->end_fill();
  } else if (paints(item)) {
    self.drawing->begin_fill();
  }
}

void draw_graphics_data(Graphics& self, vm::ObjectVector* items) {
  if (items == nullptr) return;
  for (const Value item : items->elements) draw_item(self, item);
}

vm::ObjectVector* read_graphics_data(Graphics& /*self*/, bool /*recurses*/) {
  throw_not_drawn("Graphics.readGraphicsData");
}

void add_styles(Declaration& graphics) {
  graphics.method<&begin_bitmap_fill>("beginBitmapFill", {nullptr, true, false});
  graphics.method<&begin_fill>("beginFill", {1.0});
  graphics.method<&begin_gradient_fill>("beginGradientFill", {nullptr, "pad", "rgb", 0.0});
  graphics.method<&begin_shader_fill>("beginShaderFill", {nullptr}).parameter(0, kShader);
  graphics.method<&end_fill>("endFill");
  graphics.method<&line_bitmap_style>("lineBitmapStyle", {nullptr, true, false});
  graphics.method<&line_gradient_style>("lineGradientStyle", {nullptr, "pad", "rgb", 0.0});
  graphics.method<&line_shader_style>("lineShaderStyle", {nullptr}).parameter(0, kShader);
  graphics.method<&line_style>("lineStyle", {vm::kNaN, 0U, 1.0, false, "normal", nullptr, nullptr, 3.0});
}

}  // namespace

void declare_graphics(Declaration& graphics) {
  graphics.is_final();
  graphics.instances<Graphics>();
  graphics.native_class().construct = refuse_instantiation;
  add_styles(graphics);
  graphics.method<&clear>("clear");
  graphics.method<&copy_from>("copyFrom");
  graphics.method<&cubic_curve_to>("cubicCurveTo");
  graphics.method<&curve_to>("curveTo");
  graphics.method<&draw_circle>("drawCircle");
  graphics.method<&draw_ellipse>("drawEllipse");
  graphics.method<&draw_graphics_data>("drawGraphicsData").parameter(0, kDataVector);
  graphics.method<&draw_path>("drawPath", {"evenOdd"});
  graphics.method<&draw_rect>("drawRect");
  graphics.method<&draw_round_rect>("drawRoundRect", {vm::kNaN});
  graphics.method<&draw_round_rect_complex>("drawRoundRectComplex");
  graphics.method<&draw_mesh>("drawTriangles", {nullptr, nullptr, "none"});
  graphics.method<&line_to>("lineTo");
  graphics.method<&move_to>("moveTo");
  graphics.method<&read_graphics_data>("readGraphicsData", {true}).returns(kDataVector);
}

}  // namespace avm2::builtins
