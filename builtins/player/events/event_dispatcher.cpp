// EventDispatcher and IEventDispatcher.
#include "builtins/player/events/event_dispatcher.h"

#include "builtins/checks.h"
#include "builtins/core/error.h"
#include "builtins/core/object.h"
#include "builtins/player/declarations.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/movie/frames.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

using Listener = EventDispatcher::Listener;

constexpr ClassName kInterface{"flash.events", "IEventDispatcher"};

Value public_face(EventDispatcher& dispatcher) {
  return dispatcher.stand_in != nullptr ? dispatcher.stand_in : &dispatcher;
}

void notify(EventDispatcher& dispatcher, Event& event, std::uint32_t phase) {
  if (event.is_stopped || event.event_type == nullptr) return;
  // Listeners that are added or removed meanwhile make no difference to this event.
  vm::Buffer<vm::Function*> functions;
  for (const Listener& listener : dispatcher.listeners) {
    if (listener.captures == (phase == Event::kCapturing) && listener.type->equals(*event.event_type)) {
      functions.push_back(listener.function);
    }
  }
  event.phase = phase;
  event.current_target = {public_face(dispatcher)};
  for (std::uint32_t i = 0; i < functions.size() && !event.is_stopped_at_once; ++i) {
    try {
      vm::call(functions[i], Value::null(), {&event});
    } catch (const vm::Thrown& thrown) {
      if (is_stack_overflow(thrown.value)) throw;
      postpone_uncaught(thrown.value);
    }
  }
}

void initialize(EventDispatcher& self, Value target) { self.stand_in = vm::cast<vm::Object>(target); }

Listener* find_listener(EventDispatcher& self, vm::String* type, vm::Function* function, bool captures) {
  non_null(type, "type");
  non_null(function, "listener");
  return std::find_if(self.listeners.begin(), self.listeners.end(), [&](const Listener& listener) {
    return listener.captures == captures && listener.function->is_same_as(*function) && listener.type->equals(*type);
  });
}

void add_event_listener(EventDispatcher& self, vm::String* type, vm::Function* function, bool captures,
                        std::int32_t priority, bool /*is_weak*/) {
  if (find_listener(self, type, function, captures) != self.listeners.end()) return;
  const Listener* next = std::partition_point(self.listeners.begin(), self.listeners.end(),
                                              [&](const Listener& listener) { return listener.priority >= priority; });
  const Listener added{type, function, priority, captures};
  self.listeners.insert(static_cast<std::uint32_t>(next - self.listeners.begin()), {&added, 1});
  if (type->equals(kEnterFrame)) send_frames_to(self);
}

void remove_event_listener(EventDispatcher& self, vm::String* type, vm::Function* function, bool captures) {
  const Listener* found = find_listener(self, type, function, captures);
  if (found != self.listeners.end()) {
    self.listeners.erase(static_cast<std::uint32_t>(found - self.listeners.begin()), 1);
  }
}

bool has_event_listener(EventDispatcher& self, vm::String* type) {
  non_null(type, "type");
  return std::any_of(self.listeners.begin(), self.listeners.end(),
                     [&](const Listener& listener) { return listener.type->equals(*type); });
}

bool will_trigger(EventDispatcher& self, vm::String* type) {
  for (EventDispatcher* link = &self; link != nullptr; link = link->parent) {
    if (has_event_listener(*link, type)) return true;
  }
  return false;
}

// An event that has been dispatched before is cloned.
bool dispatch_event(EventDispatcher& self, Event* event) {
  if (!non_null(event, "event").target.value.is_null()) {
    const Value copy = vm::call_property(event, vm::public_name("clone"), {});
    event = vm::coerce(copy, vm::builtin_class(Event::kClass).instance_type()).as<Event>();
  }
  return dispatch(self, non_null(event, "event"));
}

vm::String* to_string(EventDispatcher& self) { return default_string(&self); }

void add_interface_methods(Declaration& target) {
  target.method<&add_event_listener>("addEventListener", {false, 0, false});
  target.method<&dispatch_event>("dispatchEvent");
  target.method<&has_event_listener>("hasEventListener");
  target.method<&remove_event_listener>("removeEventListener", {false});
  target.method<&will_trigger>("willTrigger");
}

}  // namespace

bool dispatch(EventDispatcher& target, Event& event) {
  vm::Buffer<EventDispatcher*> ancestors;
  for (EventDispatcher* link = target.parent; link != nullptr; link = link->parent) ancestors.push_back(link);

  event.target = {public_face(target)};
  for (std::uint32_t i = ancestors.size(); i > 0; --i) notify(*ancestors[i - 1], event, Event::kCapturing);
  notify(target, event, Event::kAtTarget);
  for (std::uint32_t i = 0; event.bubbles && i < ancestors.size(); ++i) notify(*ancestors[i], event, Event::kBubbling);
  return !event.is_default_prevented;
}

void dispatch_in_place(EventDispatcher& target, Event& event) {
  event.target = {public_face(target)};
  notify(target, event, Event::kAtTarget);
}

bool has_listener(const EventDispatcher& dispatcher, std::string_view type) {
  return std::any_of(dispatcher.listeners.begin(), dispatcher.listeners.end(),
                     [&](const Listener& listener) { return !listener.captures && listener.type->equals(type); });
}

void declare_event_dispatcher(Declaration& dispatcher) {
  dispatcher.implements(kInterface);
  dispatcher.instances<EventDispatcher>();
  dispatcher.constructor<&initialize>({nullptr}).parameter(0, kInterface);
  add_interface_methods(dispatcher);
  dispatcher.method<&to_string>("toString");
}

void declare_event_dispatcher_interface(Declaration& interface) {
  interface.is_interface();
  add_interface_methods(interface);
}

}  // namespace avm2::builtins
