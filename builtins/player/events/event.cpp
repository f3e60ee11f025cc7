// flash.events.Event. As in Flash, its methods use one another by name, so that they find a subclass's overrides.
#include "builtins/player/events/event.h"

#include "builtins/player/accessors.h"
#include "builtins/player/events/declarations.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"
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
  const auto read = [&](std::string_view name) { return vm::get_property(&self, vm::public_name(name)); };
  return vm::construct(&vm::builtin_class(Event::kClass), {read("type"), read("bubbles"), read("cancelable")})
      .as<Event>();
}

vm::String* format_to_string(Event& self, vm::String* class_name, Args properties) {
  vm::StringBuilder text;
  text.append("[");
  text.append(*vm::to_string(class_name));
  for (const Value property : properties) {
    vm::String* name = vm::to_string(property.is_undefined() ? Value::null() : property);
    const Value value = vm::get_element(&self, name);
    const std::string_view quote = vm::cast<vm::String>(value) != nullptr ? "\"" : "";
    text.append(" ");
    text.append(*name);
    text.append("=");
    text.append(quote);
    text.append(*vm::to_string(vm::add(vm::String::empty(), value)));  // As + does, it tries valueOf first.
    text.append(quote);
  }
  text.append("]");
  return text.finish();
}

vm::String* to_string(Event& self) {
  vm::Runtime& runtime = vm::runtime();
  const std::array<Value, 5> args{runtime.string("Event"), runtime.string("type"), runtime.string("bubbles"),
                                  runtime.string("cancelable"), runtime.string("eventPhase")};
  return vm::cast<vm::String>(vm::call_property(&self, vm::public_name("formatToString"), args));
}

void prevent_default(Event& self) { self.is_default_prevented = self.is_cancelable; }

void stop_propagation(Event& self) { self.is_stopped = true; }

void stop_immediate_propagation(Event& self) { self.is_stopped = self.is_stopped_at_once = true; }

void add_event_types(Declaration& event) {
  static constexpr auto kTypes = std::to_array<std::pair<const char*, const char*>>({
      {"ACTIVATE", "activate"},
      {"ADDED", "added"},
      {"ADDED_TO_STAGE", "addedToStage"},
      {"BROWSER_ZOOM_CHANGE", "browserZoomChange"},
      {"CANCEL", "cancel"},
      {"CHANGE", "change"},
      {"CHANNEL_MESSAGE", "channelMessage"},
      {"CHANNEL_STATE", "channelState"},
      {"CLEAR", "clear"},
      {"CLOSE", "close"},
      {"COMPLETE", "complete"},
      {"CONNECT", "connect"},
      {"CONTEXT3D_CREATE", "context3DCreate"},
      {"COPY", "copy"},
      {"CUT", "cut"},
      {"DEACTIVATE", "deactivate"},
      {"ENTER_FRAME", "enterFrame"},
      {"EXIT_FRAME", "exitFrame"},
      {"FRAME_CONSTRUCTED", "frameConstructed"},
      {"FRAME_LABEL", "frameLabel"},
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
      {"SUSPEND", "suspend"},
      {"TAB_CHILDREN_CHANGE", "tabChildrenChange"},
      {"TAB_ENABLED_CHANGE", "tabEnabledChange"},
      {"TAB_INDEX_CHANGE", "tabIndexChange"},
      {"TEXTURE_READY", "textureReady"},
      {"TEXT_INTERACTION_MODE_CHANGE", "textInteractionModeChange"},
      {"UNLOAD", "unload"},
      {"VIDEO_FRAME", "videoFrame"},
      {"WORKER_STATE", "workerState"},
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
