// Tasks and frames run in the order that they would have if running code took no time, so a program's output does not
// depend on the machine's speed. Each still waits at least its delay.
#include "builtins/player/event_loop.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <limits>
#include <optional>
#include <tuple>

#include "builtins/player/harness.h"
#include "builtins/player/movie/frames.h"
#include "builtins/player/movie/playhead.h"
#include "builtins/player/movie/uncaught.h"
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
  const verifier::Module* origin = nullptr;
  double ideal_time = 0;
  std::uint64_t sequence = 0;
  double earliest_time = 0;
};

bool is_later(const Appointment& left, const Appointment& right) {
  return std::tie(left.ideal_time, left.sequence) > std::tie(right.ideal_time, right.sequence);
}

struct EventLoop {
  Clock::time_point start = Clock::now();
  bool skips_waits = false;
  double skipped_time = 0;
  double ideal_time = 0;
  double lag = 0;  // How far the clock was past the ideal time when the latest task or frame began.

  vm::Buffer<Appointment> queue;  // A heap. Cancelled tasks stay in it until their turn.
  Appointment running;            // It has left the queue, and returns there if it repeats.
  vm::Object* pending_ids = vm::new_object();
  std::uint64_t sequence = 0;
  std::uint32_t last_id = 0;

  double frame_count = 1;  // play() runs the first.
  double frame_time = 0;   // The ideal time of the latest.

  std::optional<vm::Value> uncaught;

  [[nodiscard]] bool is_pending(std::uint32_t id) const {
    return pending_ids->find_dynamic(vm::Key::index(id)) != nullptr;
  }

  bool has_task() {
    while (!queue.empty() && !is_pending(queue[0].id)) take_next();
    return !queue.empty();
  }

  Appointment take_next() {
    std::pop_heap(queue.begin(), queue.end(), is_later);
    return queue.pop_back();
  }

  void enqueue(Appointment appointment) {
    // An interval of 0 must not hold up all later tasks for ever.
    appointment.ideal_time = ideal_time + std::max(appointment.task.delay, 1.0);
    appointment.earliest_time = elapsed_milliseconds() + appointment.task.delay;
    queue.push_back(appointment);
    std::push_heap(queue.begin(), queue.end(), is_later);
  }

  void wait_until(double ideal, double earliest) {
    const double wait = std::clamp(earliest - elapsed_milliseconds(), 0.0, kLongestWait);
    if (skips_waits) {
      skipped_time += wait;
    } else {
      vm::runtime().sleep(wait);
    }
    ideal_time = ideal;
    lag = elapsed_milliseconds() - ideal;
  }

  void run_task() {
    vm::runtime().heed_interrupt();  // A movie can play for ever without any code.
    Appointment next = take_next();
    running = next;
    wait_until(next.ideal_time, next.earliest_time);
    if (!next.task.repeats) cancel(next.id);
    next.sequence = ++sequence;  // Its next turn comes before those of the tasks that it schedules for the same time.
    try {
      next.task.action(next.task);
    } catch (const vm::Thrown& thrown) {
      postpone_uncaught(thrown.value);
    }
    running = {};
    if (next.task.repeats) enqueue(next);
  }

  // A program may raise the rate when the shorter interval has passed already.
  [[nodiscard]] double next_frame_time() const { return std::max(frame_time + frame_interval(), ideal_time); }

  void run_frame() {
    frame_time = next_frame_time();
    wait_until(frame_time, frame_time + lag);
    play_frame();
  }

  // Counts the frames before the next task, in which nothing would happen.
  void pass_idle_frames() {
    const double count = std::floor((queue[0].ideal_time - frame_time) / frame_interval());
    frame_count += count;
    frame_time += count * frame_interval();
  }

  // Returns false if nothing is left to do within so many frames.
  bool run_next(double max_frames) {
    if (!has_task() && !needs_frames()) return false;
    const bool is_idle = !needs_frames() && !has_moving_timelines();
    if (is_idle) pass_idle_frames();
    const bool is_frame = !is_idle && (!has_task() || next_frame_time() <= queue[0].ideal_time);
    if (frame_count + (is_frame ? 1 : 0) > max_frames) return false;
    if (is_frame) {
      ++frame_count;
      run_frame();
    } else {
      run_task();
    }
    return true;
  }
};

EventLoop& loop() { return vm::runtime().state<EventLoop>(); }

}  // namespace

double elapsed_milliseconds() {
  const Clock::time_point start = loop().start;
  return Milliseconds(Clock::now() - start).count() + loop().skipped_time;
}

std::uint32_t schedule(const Task& task) {
  const std::uint32_t id = ++loop().last_id;
  loop().pending_ids->set_dynamic(vm::Key::index(id), vm::Value::boolean(true));
  loop().enqueue({.task = task, .id = id, .origin = vm::runtime().calling_module(), .sequence = ++loop().sequence});
  return id;
}

void cancel(std::uint32_t id) { loop().pending_ids->remove_dynamic(vm::Key::index(id)); }

bool has_pending_tasks() { return loop().has_task() || needs_frames(); }

void cancel_tasks_from(const std::function<bool(const verifier::Module&)>& is_chosen) {
  const auto cancel_if_chosen = [&](const Appointment& appointment) {
    if (appointment.origin != nullptr && is_chosen(*appointment.origin)) cancel(appointment.id);
  };
  cancel_if_chosen(loop().running);
  std::for_each(loop().queue.begin(), loop().queue.end(), cancel_if_chosen);
}

void postpone_uncaught(vm::Value error) {
  if (!offer_uncaught(error)) postpone_fatal(error);
}

void postpone_fatal(vm::Value error) {
  if (Harness* harness = current_harness()) return harness->uncaught(error);
  if (!loop().uncaught) loop().uncaught = error;
}

void throw_postponed() {
  if (const std::optional<vm::Value> error = std::exchange(loop().uncaught, std::nullopt)) vm::throw_value(*error);
}

void run_event_loop(int max_frames) {
  loop().skips_waits = max_frames != 0;
  const double limit = max_frames != 0 ? max_frames : std::numeric_limits<double>::infinity();
  do {
    throw_postponed();
  } while (loop().run_next(limit));
}

}  // namespace avm2::builtins
