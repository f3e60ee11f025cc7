// InteractiveObject, and the focus.
#include "builtins/player/display/input.h"

#include <string>
#include <utility>

#include "builtins/player/display/declarations.h"
#include "builtins/player/display/properties.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kFocusEventClass{"flash.events", "FocusEvent"};
constexpr ClassName kSoundTransform{"flash.media", "SoundTransform"};
constexpr vm::ErrorCode kNegativeParameter{2027};
constexpr std::array kSoundLevels{"volume", "leftToLeft", "leftToRight", "rightToLeft", "rightToRight"};

Input& input(InteractiveObject& object) { return made_on_demand(object.input); }

template <auto kField>
using Stored = PartAccessors<&InteractiveObject::input, kField>;

// Anything but null and true counts as false.
void set_focus_rect(InteractiveObject& self, ObjectValue shown) {
  if (!shown.value.is_null()) shown.value = Value::boolean(shown.value.is(Value::boolean(true)));
  input(self).focus_rect = shown;
}

bool tab_enabled(InteractiveObject& self) {
  return input(self).tab_enabled.value_or(input(self).button_mode || as_instance<SimpleButton>(&self) != nullptr);
}

void set_tab_enabled(InteractiveObject& self, bool enabled) {
  const bool changes = tab_enabled(self) != enabled;
  input(self).tab_enabled = enabled;
  if (changes) dispatch(self, new_event("tabEnabledChange", true));
}

// -1 means none.
void set_tab_index(InteractiveObject& self, std::int32_t index) {
  if (index < -1) vm::throw_error(vm::kRangeError, kNegativeParameter, {"tabIndex", std::to_string(index)});
  if (std::exchange(input(self).tab_index, index) != index) dispatch(self, new_event("tabIndexChange", true));
}

bool request_soft_keyboard(InteractiveObject& /*self*/) { return false; }

vm::Object* sound_transform(InteractiveObject& self) {
  const Value transform = vm::construct(&vm::builtin_class(kSoundTransform), Args());
  for (std::size_t i = 0; i < kSoundLevels.size(); ++i) {
    vm::set_property(transform, vm::public_name(kSoundLevels[i]), Value::number(input(self).sound_percents[i] / 100.0));
  }
  return transform.as<vm::Object>();
}

void set_sound_transform(InteractiveObject& self, vm::Object* transform) {
  non_null(transform, "soundTransform");
  for (std::size_t i = 0; i < kSoundLevels.size(); ++i) {
    const double level = vm::to_number(vm::get_property(transform, vm::public_name(kSoundLevels[i])));
    input(self).sound_percents[i] = vm::to_int32(level * 100);
  }
}

void announce_focus(InteractiveObject* target, std::string_view type, InteractiveObject* related) {
  if (target == nullptr) return;
  const Value event = vm::construct(&vm::builtin_class(kFocusEventClass),
                                    {vm::runtime().string(type), Value::boolean(true), Value::boolean(false), related});
  dispatch(*target, *event.as<Event>());
}

}  // namespace

void set_focus(Stage& stage, InteractiveObject* object) {
  InteractiveObject* former = std::exchange(stage.focus, object);
  if (former == object) return;
  announce_focus(former, "focusOut", object);
  announce_focus(object, "focusIn", former);
}

void drop_focus(DisplayObject& object) {
  if (the_stage().focus == &object) set_focus(the_stage(), nullptr);
}

void set_tab_children(Container& container, bool enabled) {
  if (std::exchange(input(container).tab_children, enabled) == enabled) return;
  dispatch(container, new_event("tabChildrenChange", true));
}

void add_button_properties(Declaration& declaration) {
  add_property<&sound_transform, &set_sound_transform>(declaration, "soundTransform", kSoundTransform);
  add_stored<&InteractiveObject::input, &Input::uses_hand_cursor>(declaration, "useHandCursor");
}

void declare_interactive_object(Declaration& object) {
  constexpr auto kInput = &InteractiveObject::input;
  using KeyboardArea = RectangleAccessors<kInput, &Input::keyboard_area>;
  object.extends(DisplayObject::kClass);
  object.instances<InteractiveObject>();
  object.native_class().construct = refuse_instantiation;
  object.constructor<&initialize_display_object>();
  add_stored<kInput, &Input::accessibility_implementation>(object, "accessibilityImplementation",
                                                           kAccessibilityImplementation);
  add_stored<kInput, &Input::context_menu>(object, "contextMenu", kContextMenu);
  add_stored<kInput, &Input::double_click_enabled>(object, "doubleClickEnabled");
  add_stored<kInput, &Input::mouse_enabled>(object, "mouseEnabled");
  add_stored<kInput, &Input::needs_soft_keyboard>(object, "needsSoftKeyboard");
  add_property<&Stored<&Input::focus_rect>::get, &set_focus_rect>(object, "focusRect");
  add_property<&KeyboardArea::get, &KeyboardArea::set>(object, "softKeyboardInputAreaOfInterest");
  add_property<&tab_enabled, &set_tab_enabled>(object, "tabEnabled");
  add_property<&Stored<&Input::tab_index>::get, &set_tab_index>(object, "tabIndex");
  object.method<&request_soft_keyboard>("requestSoftKeyboard");
}

}  // namespace avm2::builtins
