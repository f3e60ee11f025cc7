#include "builtins/player/movie/frames.h"

#include <algorithm>

#include "builtins/player/display/display.h"
#include "builtins/player/event_loop.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

struct Frames {
  vm::Buffer<EventDispatcher*> frame_listeners;  // A frame is scheduled unless this is empty.
};

Frames& frames() { return vm::runtime().state<Frames>(); }

void schedule_frame();

void enter_frame(const Task& /*task*/) {
  vm::Buffer<EventDispatcher*>& listeners = frames().frame_listeners;
  const std::uint32_t count = listeners.size();  // One that joins during this frame waits for the next.
  for (std::uint32_t i = 0; i < count; ++i) dispatch_in_place(*listeners[i], new_event(kEnterFrame));
  const auto has_left = [](const EventDispatcher* listener) { return !has_listener(*listener, kEnterFrame); };
  listeners.resize(std::remove_if(listeners.begin(), listeners.end(), has_left) - listeners.begin());
  if (!listeners.empty()) schedule_frame();
}

void schedule_frame() { schedule({.action = enter_frame, .delay = 1000 / the_stage().frame_rate}); }

}  // namespace

void send_frames_to(EventDispatcher& listener) {
  vm::Buffer<EventDispatcher*>& listeners = frames().frame_listeners;
  const bool is_known = std::find(listeners.begin(), listeners.end(), &listener) != listeners.end();
  if (is_known || as_instance<DisplayObject>(&listener) == nullptr) return;
  if (listeners.empty()) schedule_frame();
  listeners.push_back(&listener);
}

}  // namespace avm2::builtins
