// Timer, getTimer, setTimeout and their kin.
#include <cmath>

#include "builtins/key_map.h"
#include "builtins/player/accessors.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/events/declarations.h"
#include "builtins/player/events/event_dispatcher.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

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

// As in Flash, a Timer uses its public members by name, so that it finds a subclass's overrides.
void call(Timer& timer, std::string_view method, Args args = {}) {
  vm::call_property(&timer, vm::public_name(method), args);
}
bool says_it_runs(Timer& timer) { return vm::to_boolean(vm::get_property(&timer, vm::public_name("running"))); }

void tick(const Task& task) {
  Timer& timer = *task.subject.as<Timer>();
  ++timer.current_count;
  dispatch(timer, new_event("timer", false, kTimerEvent));
  if (!timer.is_complete()) return;
  call(timer, "stop");
  const Value event = &new_event("timerComplete", false, kTimerEvent);
  call(timer, "dispatchEvent", {&event, 1});
}

void start(Timer& self) {
  if (says_it_runs(self)) return;
  stop(self);  // In case an override said so wrongly.
  self.task = schedule({.action = tick, .subject = &self, .delay = self.delay, .repeats = true});
}

void reset(Timer& self) {
  if (says_it_runs(self)) call(self, "stop");
  self.current_count = 0;
}

void set_delay(Timer& self, double delay) {
  self.delay = checked_delay(delay);
  if (!says_it_runs(self)) return;
  call(self, "stop");
  call(self, "start");
}

void set_repeat_count(Timer& self, std::int32_t count) {
  self.repeat_count = count;
  if (says_it_runs(self) && self.is_complete()) call(self, "stop");
}

std::int32_t get_timer() { return vm::to_int32(elapsed_milliseconds()); }

// A program numbers its timeouts and intervals from 1, and can clear no other task.
struct Timeouts {
  KeyMap task_by_id;
  std::uint32_t last_id = 0;
};

void clear_timeout(std::uint32_t id) {
  KeyMap& tasks = vm::runtime().state<Timeouts>().task_by_id;
  if (const Value* task = tasks.find(vm::Key::index(id))) cancel(vm::to_uint32(*task));
  tasks.remove(vm::Key::index(id));
}

// The task's arguments are the id, and then the function's.
void call_back(const Task& task) {
  if (!task.repeats) clear_timeout(vm::to_uint32(task.arguments.front()));
  vm::call(task.subject, Value::null(), task.arguments.subspan(1));
}

template <bool kRepeats>
std::uint32_t call_later(vm::Function* function, double delay, Args arguments) {
  checked_delay(delay);
  auto& timeouts = vm::runtime().state<Timeouts>();
  const std::uint32_t id = ++timeouts.last_id;
  const std::span kept(vm::create_array<Value>(arguments.size() + 1), arguments.size() + 1);
  kept.front() = Value::unsigned_integer(id);
  std::copy(arguments.begin(), arguments.end(), kept.begin() + 1);
  const std::uint32_t task = schedule({call_back, function, kept, delay, kRepeats});
  timeouts.task_by_id.add(vm::Key::index(id), Value::unsigned_integer(task));
  return id;
}

// For the player's scripts: calls the function once the running script has ended.
void defer(vm::Function* function) {
  schedule({.action = [](const Task& task) { vm::call(task.subject, Value::null(), Args()); }, .subject = function});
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
void declare_clear_timeout(Declaration& function) { function.function<&clear_timeout>(); }
void declare_defer(Declaration& function) { function.function<&defer>(); }

}  // namespace avm2::builtins
