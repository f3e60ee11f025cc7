// What an interactive object says about mouse, keys and sound. Programs can read it back, and none of those arrives.
#pragma once

#include <array>
#include <optional>

#include "builtins/declaration.h"
#include "builtins/player/display/display.h"
#include "builtins/player/geometry.h"

namespace avm2::builtins {

struct Input {
  vm::Object* accessibility_implementation = nullptr;
  vm::Object* context_menu = nullptr;
  ObjectValue focus_rect;
  std::optional<Rectangle::Fields> keyboard_area;
  std::optional<bool> tab_enabled;  // Until it is set, buttons have it.
  std::int32_t tab_index = -1;
  bool double_click_enabled = false;
  bool mouse_enabled = true;
  bool needs_soft_keyboard = false;

  // Of a container.
  bool mouse_children = true;
  bool tab_children = true;

  // Of a Sprite or a SimpleButton.
  Sprite* hit_area = nullptr;
  std::array<std::int32_t, 5> sound_percents{100, 100, 0, 0, 100};
  bool button_mode = false;
  bool is_enabled = true;
  bool tracks_as_menu = false;
  bool uses_hand_cursor = true;
};

// Dispatches focusOut and focusIn.
void set_focus(Stage& stage, InteractiveObject* object);
// If the object has it.
void drop_focus(DisplayObject& object);

void set_tab_children(Container& container, bool enabled);

// soundTransform and useHandCursor.
void add_button_properties(Declaration& declaration);

}  // namespace avm2::builtins
