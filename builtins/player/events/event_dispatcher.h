// flash.events.EventDispatcher.
#pragma once

#include "builtins/key_map.h"
#include "builtins/player/events/event.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins {

struct EventDispatcher : vm::Object {
  static constexpr ClassName kClass{"flash.events", "EventDispatcher"};

  KeyMap listeners;                   // By type of event.
  vm::Object* stand_in = nullptr;     // The target of its events, if it dispatches on another object's behalf.
  EventDispatcher* parent = nullptr;  // In the display list, through which events travel.
};

// Returns false if a listener prevented the default. As in Flash, what a listener throws does not reach the caller:
// it is an uncaught error. Only Error #1023 does reach the caller.
bool dispatch(EventDispatcher& target, Event& event);
// The same for the outcome of a load or a connection. A failure that no listener hears is the uncaught Error #2044.
void dispatch_outcome(EventDispatcher& target, Event& event);
// To the listeners of this one object, with no capturing or bubbling.
void dispatch_in_place(EventDispatcher& target, Event& event);

// Listeners that capture do not count.
bool has_listener(const EventDispatcher& dispatcher, std::string_view type);

}  // namespace avm2::builtins
