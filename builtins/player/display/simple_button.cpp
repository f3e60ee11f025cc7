// SimpleButton.
#include "builtins/player/accessors.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/input.h"
#include "builtins/player/display/properties.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

// A state that is not shown still leaves its container.
template <auto kState>
void set_hidden_state(SimpleButton& self, DisplayObject* state) {
  if (state != nullptr && parent_of(*state) != nullptr) remove_from_parent(*state);
  self.*kState = state;
}

template <auto kState>
void add_hidden_state(Declaration& button, const char* name) {
  add_property<&Accessors<kState>::get, &set_hidden_state<kState>>(button, name);
}

// Through the setters, which a subclass may override.
void initialize(SimpleButton& self, DisplayObject* up, DisplayObject* over, DisplayObject* down, DisplayObject* hit) {
  initialize_display_object(self);
  const auto assign = [&](std::string_view name, DisplayObject* state) {
    if (state != nullptr) vm::set_property(&self, vm::public_name(name), state);
  };
  assign("upState", up);
  assign("overState", over);
  assign("downState", down);
  assign("hitTestState", hit);
}

}  // namespace

void declare_simple_button(Declaration& button) {
  button.extends(InteractiveObject::kClass);
  button.instances<SimpleButton>();
  button.constructor<&initialize>({nullptr, nullptr, nullptr, nullptr});
  add_button_properties(button);
  add_stored<&InteractiveObject::input, &Input::is_enabled>(button, "enabled");
  add_stored<&InteractiveObject::input, &Input::tracks_as_menu>(button, "trackAsMenu");
  add_property<&Accessors<&SimpleButton::up_state>::get, &set_up_state>(button, "upState");
  add_hidden_state<&SimpleButton::over_state>(button, "overState");
  add_hidden_state<&SimpleButton::down_state>(button, "downState");
  add_hidden_state<&SimpleButton::hit_test_state>(button, "hitTestState");
}

}  // namespace avm2::builtins
