// Tasks run in the order that they would have if running code took no time, so a program's output does not depend on
// the machine's speed. Each still waits at least its delay.
#include "builtins/player/event_loop.h"

#include <chrono>
#include <optional>
#include <thread>
#include <tuple>

#include "builtins/player/harness.h"
#include "builtins/player/player.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

// About thirty years. A much longer one would overflow the clock, and end at once.
constexpr double kLongestWait = 1e12;

struct Appointment {
  Task task;
  std::uint32_t id = 0;
  double ideal_time = 0;
  std::uint64_t sequence = 0;
  double earliest_time = 0;
};

bool is_later(const Appointment& left, const Appointment& right) {
  return std::tie(left.ideal_time, left.sequence) > std::tie(right.ideal_time, right.sequence);
}

struct EventLoop {
  Clock::time_point start = Clock::now();
  vm::Buffer<Appointment> queue;  // A heap. Cancelled tasks stay in it until their turn.
  vm::Object* pending_ids = vm::new_object();
  double ideal_time = 0;
  std::uint64_t sequence = 0;
  std::uint32_t last_id = 0;
  std::optional<vm::Value> uncaught;

  [[nodiscard]] bool is_pending(std::uint32_t id) const {
    return pending_ids->find_dynamic(vm::Key::index(id)) != nullptr;
  }

  void enqueue(const Task& task, std::uint32_t id) {
    // An interval of 0 must not hold up all later tasks for ever.
    const double ideal_delay = std::max(task.delay, 1.0);
    queue.push_back({task, id, ideal_time + ideal_delay, ++sequence, elapsed_milliseconds() + task.delay});
    std::push_heap(queue.begin(), queue.end(), is_later);
  }

  void run_next() {
    std::pop_heap(queue.begin(), queue.end(), is_later);
    const Appointment next = queue.pop_back();
    if (!is_pending(next.id)) return;
    std::this_thread::sleep_for(Milliseconds(std::min(next.earliest_time - elapsed_milliseconds(), kLongestWait)));
    ideal_time = next.ideal_time;
    if (next.task.repeats) {
      enqueue(next.task, next.id);
    } else {
      cancel(next.id);
    }
    next.task.action(next.task);
  }
};

EventLoop& loop() { return vm::runtime().state<EventLoop>(); }

}  // namespace

double elapsed_milliseconds() {
  const Clock::time_point start = loop().start;
  return Milliseconds(Clock::now() - start).count();
}

std::uint32_t schedule(const Task& task) {
  const std::uint32_t id = ++loop().last_id;
  loop().pending_ids->set_dynamic(vm::Key::index(id), vm::Value::boolean(true));
  loop().enqueue(task, id);
  return id;
}

void cancel(std::uint32_t id) { loop().pending_ids->remove_dynamic(vm::Key::index(id)); }

bool has_pending_tasks() { return !loop().queue.empty(); }

void postpone_uncaught(vm::Value error) {
  if (Harness* harness = current_harness()) return harness->uncaught(error);
  if (!loop().uncaught) loop().uncaught = error;
}

void throw_postponed() {
  if (const std::optional<vm::Value> error = std::exchange(loop().uncaught, std::nullopt)) vm::throw_value(*error);
}

void run_event_loop() {
  throw_postponed();
  while (!loop().queue.empty()) {
    loop().run_next();
    throw_postponed();
  }
}

}  // namespace avm2::builtins
