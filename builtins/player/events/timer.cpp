// Timer, getTimer, setTimeout and their kin.
#include <cmath>

#include "builtins/checks.h"
#include "builtins/player/accessors.h"
#include "builtins/player/declarations.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/events/event_dispatcher.h"

namespace avm2::builtins {
namespace {

struct Timer : EventDispatcher {
  double delay = 0;
  std::int32_t repeat_count = 0;  // 0: for ever.
  std::int32_t current_count = 0;
  std::uint32_t task = 0;  // 0 while it is stopped.

  [[nodiscard]] bool is_complete() const { return repeat_count != 0 && current_count >= repeat_count; }
};

double checked_delay(double delay) {
  if (delay < 0 || !std::isfinite(delay)) vm::throw_error(vm::kRangeError, vm::ErrorCode::TimerDelayRange);
  return delay;
}

void initialize(Timer& self, double delay, std::int32_t repeat_count) {
  self.delay = checked_delay(delay);
  self.repeat_count = repeat_count;
}

bool is_running(Timer& self) { return self.task != 0; }

void stop(Timer& self) { cancel(std::exchange(self.task, 0)); }

void tick(const Task& task) {
  Timer& timer = *task.subject.as<Timer>();
  ++timer.current_count;
  dispatch(timer, new_event("timer", false, kTimerEvent));
  if (!timer.is_complete()) return;
  stop(timer);
  dispatch(timer, new_event("timerComplete", false, kTimerEvent));
}

void start(Timer& self) {
  if (!is_running(self)) self.task = schedule({.action = tick, .subject = &self, .delay = self.delay, .repeats = true});
}

void reset(Timer& self) {
  stop(self);
  self.current_count = 0;
}

void set_delay(Timer& self, double delay) {
  self.delay = checked_delay(delay);
  if (!is_running(self)) return;
  stop(self);
  start(self);
}

void set_repeat_count(Timer& self, std::int32_t count) {
  self.repeat_count = count;
  if (self.is_complete()) stop(self);
}

std::int32_t get_timer() { return vm::to_int32(elapsed_milliseconds()); }

void call_back(const Task& task) { vm::call(task.subject, Value::null(), task.arguments); }

template <bool kRepeats>
std::uint32_t call_later(vm::Function* function, double delay, Args arguments) {
  Value* kept = arguments.empty() ? nullptr : vm::create_array<Value>(arguments.size());
  std::copy(arguments.begin(), arguments.end(), kept);
  return schedule({call_back, function, {kept, arguments.size()}, checked_delay(delay), kRepeats});
}

}  // namespace

void declare_timer(Declaration& timer) {
  timer.extends(EventDispatcher::kClass);
  timer.instances<Timer>();
  timer.constructor<&initialize>({0});
  add_getter<&Timer::current_count>(timer, "currentCount");
  add_getter<&Timer::delay>(timer, "delay");
  timer.setter<&set_delay>("delay");
  add_getter<&Timer::repeat_count>(timer, "repeatCount");
  timer.setter<&set_repeat_count>("repeatCount");
  timer.getter<&is_running>("running");
  timer.method<&reset>("reset");
  timer.method<&start>("start");
  timer.method<&stop>("stop");
}

void declare_get_timer(Declaration& function) { function.function<&get_timer>(); }
void declare_set_timeout(Declaration& function) { function.function<&call_later<false>>(); }
void declare_set_interval(Declaration& function) { function.function<&call_later<true>>(); }
void declare_clear_timeout(Declaration& function) { function.function<&cancel>(); }

}  // namespace avm2::builtins
