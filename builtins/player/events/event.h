// flash.events.Event.
#pragma once

#include <cstdint>
#include <string_view>

#include "builtins/native.h"

namespace avm2::builtins {

struct Event : vm::Object {
  static constexpr ClassName kClass{"flash.events", "Event"};

  static constexpr std::uint32_t kCapturing = 1;
  static constexpr std::uint32_t kAtTarget = 2;
  static constexpr std::uint32_t kBubbling = 3;

  vm::String* event_type = nullptr;
  ObjectValue target;  // Null until it is dispatched.
  ObjectValue current_target;
  std::uint32_t phase = 0;
  bool bubbles = false;
  bool is_cancelable = false;
  bool is_default_prevented = false;
  bool is_stopped = false;
  bool is_stopped_at_once = false;
};

inline constexpr ClassName kTimerEvent{"flash.events", "TimerEvent"};

// `event_class` is Event or a subclass whose constructor takes the same arguments.
Event& new_event(std::string_view type, bool bubbles = false, const ClassName& event_class = Event::kClass);

}  // namespace avm2::builtins
