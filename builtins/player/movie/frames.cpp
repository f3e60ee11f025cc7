#include "builtins/player/movie/frames.h"

#include <algorithm>
#include <array>

#include "builtins/player/display/display.h"
#include "builtins/player/movie/movie.h"
#include "builtins/player/movie/playhead.h"
#include "builtins/player/movie/symbols.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// One kind of event, and the objects that have listened for it, in the order in which they began to.
struct Broadcast {
  std::string_view type;
  vm::Buffer<EventDispatcher*> audience;
  KeyMap members;  // The same objects.

  void join(EventDispatcher& object) {
    if (members.find(vm::Key::object(object)) != nullptr) return;
    members.add(vm::Key::object(object), Value::null());
    audience.push_back(&object);
  }

  template <class Predicate>
  void dismiss(Predicate has_left) {
    const auto leaves = [&](const EventDispatcher* member) {
      if (!has_left(*member)) return false;
      members.remove(vm::Key::object(*member));
      return true;
    };
    audience.resize(std::remove_if(audience.begin(), audience.end(), leaves) - audience.begin());
  }

  // This is asked between any two timers, so it goes through those that have left only once.
  bool is_heard() {
    while (!audience.empty() && !has_listener(*audience[0], type)) {
      members.remove(vm::Key::object(*audience[0]));
      audience.erase(0, 1);
    }
    return !audience.empty();
  }

  void send() {
    dismiss([&](const EventDispatcher& member) { return !has_listener(member, type); });
    vm::Buffer<EventDispatcher*> present;  // One that joins meanwhile waits for the next time.
    present.append(audience.span());
    for (EventDispatcher* member : present) dispatch_in_place(*member, new_event(type));
  }
};

struct Frames {
  Broadcast enter{"enterFrame"};
  Broadcast constructed{"frameConstructed"};
  Broadcast exit{"exitFrame"};
  Broadcast render{"render"};
  vm::Buffer<Task> tasks_after_exit;
  vm::Buffer<Task> tasks_after_frame;

  std::array<Broadcast*, 4> broadcasts() { return {&enter, &constructed, &exit, &render}; }
};

Frames& frames() { return vm::runtime().state<Frames>(); }

// A task that one of these adds waits for the next time.
void run_tasks(vm::Buffer<Task>& queue) {
  for (std::uint32_t left = queue.size(); left > 0 && !queue.empty(); --left) {
    const Task task = queue[0];
    queue.erase(0, 1);
    if (task.action != nullptr) task.action(task);
  }
}

// Programs reach the stage only through a root, so without one it need not be made.
bool has_stage() { return main_movie() != nullptr && main_movie()->info != nullptr; }

bool is_invalidated() { return has_stage() && the_stage().is_invalidated; }

}  // namespace

void send_frames_to(EventDispatcher& listener, const vm::String& type) {
  for (Broadcast* broadcast : frames().broadcasts()) {
    if (type.equals(broadcast->type) && extends_builtin(listener.type(), DisplayObject::kClass))
      broadcast->join(listener);
  }
}

void stop_sending_frames_to(const EventDispatcher& listener) {
  for (Broadcast* broadcast : frames().broadcasts()) {
    if (broadcast->members.find(vm::Key::object(listener)) == nullptr) continue;
    broadcast->dismiss([&](const EventDispatcher& member) { return &member == &listener; });
  }
}

void after_exit_frame(const Task& task) { frames().tasks_after_exit.push_back(task); }

void after_frame(const Task& task) { frames().tasks_after_frame.push_back(task); }

void cancel_frame_tasks(Value subject) {
  for (const vm::Buffer<Task>& queue : {frames().tasks_after_exit, frames().tasks_after_frame}) {
    for (Task& task : queue) {
      if (task.subject.bits() == subject.bits()) task = {};
    }
  }
}

double frame_interval() {
  const double usual_rate = abc::SwfHeader().frame_rate;
  double rate = main_movie() != nullptr ? main_movie()->program->header.frame_rate : usual_rate;
  if (has_stage()) rate = the_stage().frame_rate;
  return 1000 / (rate > 0 ? rate : usual_rate);  // A header may say 0, and a program NaN.
}

bool needs_frames() {
  Frames& all = frames();
  return all.enter.is_heard() || all.constructed.is_heard() || all.exit.is_heard() ||
         (is_invalidated() && all.render.is_heard()) || !all.tasks_after_exit.empty() ||
         !all.tasks_after_frame.empty() || timelines_have_code_to_run();
}

void play_frame() {
  advance_playheads();
  begin_frame();
  finish_frame();
}

void begin_frame() { frames().enter.send(); }

void settle_frame(ScriptOrder order) {
  vm::runtime().check_native_stack();
  frames().constructed.send();
  run_frame_scripts(order);
  frames().exit.send();
  run_tasks(frames().tasks_after_exit);
}

void finish_frame() {
  settle_frame(ScriptOrder::StageLast);
  run_tasks(frames().tasks_after_frame);
  if (!is_invalidated()) return;
  frames().render.send();
  the_stage().is_invalidated = false;  // Asking again from a listener of render has no effect.
}

}  // namespace avm2::builtins
