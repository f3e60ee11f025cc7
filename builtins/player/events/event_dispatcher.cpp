// EventDispatcher and IEventDispatcher.
#include "builtins/player/events/event_dispatcher.h"

#include "builtins/checks.h"
#include "builtins/core/error.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/events/declarations.h"
#include "builtins/player/events/listener_list.h"
#include "builtins/player/events/unhandled.h"
#include "builtins/player/movie/frames.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kInterface{"flash.events", "IEventDispatcher"};

// Of one type of event. It is a Cell only so that a KeyMap can hold it.
struct Listeners : vm::Cell {
  ListenerList capturing;
  ListenerList others;

  ListenerList& list(bool captures) { return captures ? capturing : others; }
  bool is_empty() { return capturing.is_empty() && others.is_empty(); }
};

Listeners* listeners_of(const EventDispatcher& dispatcher, vm::String& type) {
  const Value* found = dispatcher.listeners.find(vm::Key::of(type));
  return found != nullptr ? found->as<Listeners>() : nullptr;
}

Value public_face(EventDispatcher& dispatcher) {
  return dispatcher.stand_in != nullptr ? dispatcher.stand_in : &dispatcher;
}

// The events of a display object's stand-in travel through the display list too.
EventDispatcher* first_ancestor(const EventDispatcher& dispatcher) {
  const vm::Object* face = dispatcher.stand_in;
  if (face == nullptr || !face->type().is_subtype_of(vm::builtin_class(EventDispatcher::kClass).instance_type())) {
    return dispatcher.parent;
  }
  return static_cast<const EventDispatcher*>(face)->parent;
}

// Flash gives a plain function the global object of the language's own functions as `this`, not that of its script.
struct DefaultReceiver {
  vm::Object* global = vm::runtime().find_definition(vm::public_name("parseFloat"));
};

// Returns whether there was a listener. Only then does the event get a target, and so count as having been dispatched.
bool notify(EventDispatcher& dispatcher, Event& event, std::uint32_t phase, Value target) {
  if (event.is_stopped || event.event_type == nullptr) return false;
  Listeners* listeners = listeners_of(dispatcher, *event.event_type);
  if (listeners == nullptr) return false;
  // Listeners that are added or removed meanwhile make no difference to this event.
  ListenerList::Round round(listeners->list(phase == Event::kCapturing));
  vm::Function* function = round.next();
  if (function == nullptr) return false;

  event.phase = phase;
  event.target = {target};
  event.current_target = {public_face(dispatcher)};
  for (; function != nullptr && !event.is_stopped_at_once; function = round.next()) {
    try {
      vm::call(function, vm::runtime().state<DefaultReceiver>().global, {&event});
    } catch (const vm::Thrown& thrown) {
      if (is_stack_overflow(thrown.value)) throw;
      postpone_uncaught(thrown.value);
    }
  }
  return true;
}

// Down to the target, and up again if the event bubbles. Returns whether there was a listener on the way.
bool propagate(EventDispatcher& target, Event& event) {
  vm::Buffer<EventDispatcher*> ancestors;
  for (EventDispatcher* link = first_ancestor(target); link != nullptr; link = link->parent) ancestors.push_back(link);

  bool is_heard = false;
  const auto visit = [&](EventDispatcher& stop, std::uint32_t phase) {
    if (notify(stop, event, phase, public_face(target))) is_heard = true;
  };
  for (std::uint32_t i = ancestors.size(); i > 0; --i) visit(*ancestors[i - 1], Event::kCapturing);
  visit(target, Event::kAtTarget);
  for (std::uint32_t i = 0; event.bubbles && i < ancestors.size(); ++i) visit(*ancestors[i], Event::kBubbling);
  return is_heard;
}

void initialize(EventDispatcher& self, Value target) { self.stand_in = vm::cast<vm::Object>(target); }

void add_event_listener(EventDispatcher& self, vm::String* type, vm::Function* function, bool captures,
                        std::int32_t priority, bool is_weak) {
  Listeners* listeners = listeners_of(self, non_null(type, "type"));
  non_null(function, "listener");
  if (listeners == nullptr) {
    listeners = vm::create<Listeners>();
    self.listeners.add(vm::Key::of(*type), listeners);
  }
  listeners->list(captures).add(*function, priority, is_weak);
  send_frames_to(self, *type);
}

void remove_event_listener(EventDispatcher& self, vm::String* type, vm::Function* function, bool captures) {
  Listeners* listeners = listeners_of(self, non_null(type, "type"));
  non_null(function, "listener");
  if (listeners == nullptr) return;
  listeners->list(captures).remove(*function);
  if (listeners->is_empty()) self.listeners.remove(vm::Key::of(*type));
}

bool has_event_listener(EventDispatcher& self, vm::String* type) {
  Listeners* listeners = listeners_of(self, non_null(type, "type"));
  return listeners != nullptr && !listeners->is_empty();
}

bool will_trigger(EventDispatcher& self, vm::String* type) {
  for (EventDispatcher* link = first_ancestor(self); link != nullptr; link = link->parent) {
    if (has_event_listener(*link, type)) return true;
  }
  return has_event_listener(self, type);
}

// An event that has a target already is cloned. A subclass may override both `target` and `clone`.
bool dispatch_event(EventDispatcher& self, Event* event) {
  if (vm::to_boolean(vm::get_property(event, vm::public_name("target")))) {
    const Value copy = vm::call_property(event, vm::public_name("clone"), {});
    event = vm::coerce(copy, vm::builtin_class(Event::kClass).instance_type()).as<Event>();
  }
  if (!propagate(self, non_null(event, "event"))) report_unheard_from_program(*event);
  return !event->is_default_prevented;
}

// For the player's scripts, whose events must not pass through an override of dispatchEvent.
void dispatch_outcome_for_script(EventDispatcher* target, Event* event) {
  dispatch_outcome(non_null(target, "target"), non_null(event, "event"));
}

// Whatever the program has made Object.prototype.toString.
vm::String* to_string(EventDispatcher& self) {
  const Value prototype = &vm::builtin_class(vm::Object::kClass).instance_prototype();
  const Value text = vm::call(vm::get_property(prototype, vm::public_name("toString")), &self, Args());
  return text.is_nullish() ? nullptr : vm::to_string(text);
}

void add_interface_methods(Declaration& target) {
  target.method<&add_event_listener>("addEventListener", {false, 0, false});
  target.method<&dispatch_event>("dispatchEvent");
  target.method<&has_event_listener>("hasEventListener");
  target.method<&remove_event_listener>("removeEventListener", {false});
  target.method<&will_trigger>("willTrigger");
}

}  // namespace

bool dispatch(EventDispatcher& target, Event& event) {
  propagate(target, event);
  return !event.is_default_prevented;
}

void dispatch_outcome(EventDispatcher& target, Event& event) {
  if (!propagate(target, event)) report_unheard_from_player(event);
}

void dispatch_in_place(EventDispatcher& target, Event& event) {
  notify(target, event, Event::kAtTarget, public_face(target));
}

bool has_listener(const EventDispatcher& dispatcher, std::string_view type) {
  Listeners* listeners = listeners_of(dispatcher, *vm::runtime().string(type));
  return listeners != nullptr && !listeners->others.is_empty();
}

void declare_dispatch_outcome(Declaration& function) { function.function<&dispatch_outcome_for_script>(); }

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
