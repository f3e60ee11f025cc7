// Sprite and Shape, the two classes that a program can draw on.
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/drawing.h"
#include "builtins/player/display/input.h"
#include "builtins/player/display/properties.h"

namespace avm2::builtins {
namespace {

Graphics* graphics(DisplayObject& self) {
  if (self.graphics == nullptr) {
    auto* fresh = vm::make<Graphics>();
    fresh->drawing = vm::create<Drawing>();
    self.graphics = fresh;
  }
  return self.graphics;
}

// Only a pointer that moves would drag anything.
void start_drag(Sprite& /*self*/, bool /*locks_center*/, Rectangle* /*bounds*/) {}
void start_touch_drag(Sprite& /*self*/, std::int32_t /*finger*/, bool /*locks_center*/, Rectangle* /*bounds*/) {}
void stop_drag(Sprite& /*self*/) {}
void stop_touch_drag(Sprite& /*self*/, std::int32_t /*finger*/) {}
DisplayObject* drop_target(Sprite& /*self*/) { return nullptr; }

}  // namespace

void declare_sprite(Declaration& sprite) {
  sprite.extends(Container::kClass);
  sprite.instances<Sprite>();
  sprite.constructor<&initialize_display_object>();
  add_button_properties(sprite);
  add_stored<&InteractiveObject::input, &Input::button_mode>(sprite, "buttonMode");
  add_stored<&InteractiveObject::input, &Input::hit_area>(sprite, "hitArea");
  sprite.getter<&drop_target>("dropTarget");
  sprite.getter<&graphics>("graphics");
  sprite.method<&start_drag>("startDrag", {false, nullptr});
  sprite.method<&start_touch_drag>("startTouchDrag", {false, nullptr});
  sprite.method<&stop_drag>("stopDrag");
  sprite.method<&stop_touch_drag>("stopTouchDrag");
}

void declare_shape(Declaration& shape) {
  shape.extends(DisplayObject::kClass);
  shape.constructor<&initialize_display_object>();
  shape.getter<&graphics>("graphics");
}

}  // namespace avm2::builtins
