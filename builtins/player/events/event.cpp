// flash.events.Event.
#include "builtins/player/events/event.h"

#include "builtins/player/accessors.h"
#include "builtins/player/declarations.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

void initialize(Event& self, vm::String* type, bool bubbles, bool is_cancelable) {
  self.event_type = type;
  self.bubbles = bubbles;
  self.is_cancelable = is_cancelable;
  self.phase = Event::kAtTarget;
}

Event* clone(Event& self) {
  auto* copy = vm::make<Event>();
  initialize(*copy, self.event_type, self.bubbles, self.is_cancelable);
  return copy;
}

vm::String* format_to_string(Event& self, vm::String* class_name, Args properties) {
  vm::StringBuilder text;
  text.append("[");
  text.append(*vm::to_string(class_name));
  for (const Value property : properties) {
    const Value value = vm::get_element(&self, property);
    const std::string_view quote = vm::cast<vm::String>(value) != nullptr ? "\"" : "";
    text.append(" ");
    text.append(*vm::to_string(property));
    text.append("=");
    text.append(quote);
    text.append(*vm::to_string(value));
    text.append(quote);
  }
  text.append("]");
  return text.finish();
}

vm::String* to_string(Event& self) {
  vm::Runtime& runtime = vm::runtime();
  const std::array<Value, 4> properties{runtime.string("type"), runtime.string("bubbles"), runtime.string("cancelable"),
                                        runtime.string("eventPhase")};
  return format_to_string(self, runtime.string("Event"), properties);
}

void prevent_default(Event& self) { self.is_default_prevented = self.is_cancelable; }

void stop_propagation(Event& self) { self.is_stopped = true; }

void stop_immediate_propagation(Event& self) { self.is_stopped = self.is_stopped_at_once = true; }

void add_event_types(Declaration& event) {
  static constexpr auto kTypes = std::to_array<std::pair<const char*, const char*>>({
      {"ACTIVATE", "activate"},
      {"ADDED", "added"},
      {"ADDED_TO_STAGE", "addedToStage"},
      {"CANCEL", "cancel"},
      {"CHANGE", "change"},
      {"CLEAR", "clear"},
      {"CLOSE", "close"},
      {"COMPLETE", "complete"},
      {"CONNECT", "connect"},
      {"COPY", "copy"},
      {"CUT", "cut"},
      {"DEACTIVATE", "deactivate"},
      {"ENTER_FRAME", "enterFrame"},
      {"EXIT_FRAME", "exitFrame"},
      {"FRAME_CONSTRUCTED", "frameConstructed"},
      {"FULLSCREEN", "fullScreen"},
      {"ID3", "id3"},
      {"INIT", "init"},
      {"MOUSE_LEAVE", "mouseLeave"},
      {"OPEN", "open"},
      {"PASTE", "paste"},
      {"REMOVED", "removed"},
      {"REMOVED_FROM_STAGE", "removedFromStage"},
      {"RENDER", "render"},
      {"RESIZE", "resize"},
      {"SCROLL", "scroll"},
      {"SELECT", "select"},
      {"SELECT_ALL", "selectAll"},
      {"SOUND_COMPLETE", "soundComplete"},
      {"TAB_CHILDREN_CHANGE", "tabChildrenChange"},
      {"TAB_ENABLED_CHANGE", "tabEnabledChange"},
      {"TAB_INDEX_CHANGE", "tabIndexChange"},
      {"UNLOAD", "unload"},
  });
  for (const auto& [name, type] : kTypes) event.static_constant(name, type);
}

}  // namespace

Event& new_event(std::string_view type, bool bubbles, const ClassName& event_class) {
  const Value event =
      vm::construct(&vm::builtin_class(event_class), {vm::runtime().string(type), Value::boolean(bubbles)});
  return *event.as<Event>();
}

void declare_event(Declaration& event) {
  event.instances<Event>();
  add_event_types(event);
  event.constructor<&initialize>({false, false});
  add_getter<&Event::event_type>(event, "type");
  add_getter<&Event::bubbles>(event, "bubbles");
  add_getter<&Event::is_cancelable>(event, "cancelable");
  add_getter<&Event::phase>(event, "eventPhase");
  add_getter<&Event::target>(event, "target");
  add_getter<&Event::current_target>(event, "currentTarget");
  event.method<&clone>("clone");
  event.method<&format_to_string>("formatToString");
  event.method<&Accessors<&Event::is_default_prevented>::get>("isDefaultPrevented");
  event.method<&prevent_default>("preventDefault");
  event.method<&stop_immediate_propagation>("stopImmediatePropagation");
  event.method<&stop_propagation>("stopPropagation");
  event.method<&to_string>("toString");
}

}  // namespace avm2::builtins
