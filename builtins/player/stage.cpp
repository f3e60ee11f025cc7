// Stage, its constants, and the frames that it sends.
#include <cmath>

#include "builtins/checks.h"
#include "builtins/player/accessors.h"
#include "builtins/player/declarations.h"
#include "builtins/player/display.h"
#include "builtins/player/event_loop.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// The defaults of Flash's authoring tool.
constexpr std::int32_t kWidth = 550;
constexpr std::int32_t kHeight = 400;
constexpr double kFrameRate = 24;

struct Screen {
  Stage* stage = nullptr;
  vm::Buffer<EventDispatcher*> frame_listeners;  // A frame is scheduled unless this is empty.
};

Screen& screen() { return vm::runtime().state<Screen>(); }

void schedule_frame();

void enter_frame(const Task& /*task*/) {
  vm::Buffer<EventDispatcher*>& listeners = screen().frame_listeners;
  const std::uint32_t count = listeners.size();  // One that joins during this frame waits for the next.
  for (std::uint32_t i = 0; i < count; ++i) dispatch_in_place(*listeners[i], new_event(kEnterFrame));
  const auto has_left = [](const EventDispatcher* listener) { return !has_listener(*listener, kEnterFrame); };
  listeners.resize(std::remove_if(listeners.begin(), listeners.end(), has_left) - listeners.begin());
  if (!listeners.empty()) schedule_frame();
}

void schedule_frame() { schedule({.action = enter_frame, .delay = 1000 / the_stage().frame_rate}); }

std::int32_t width(Stage& /*self*/) { return kWidth; }
std::int32_t height(Stage& /*self*/) { return kHeight; }

void set_frame_rate(Stage& self, double rate) {
  if (!std::isnan(rate)) self.frame_rate = std::clamp(rate, 0.01, 1000.0);
}

}  // namespace

Stage& the_stage() {
  if (screen().stage == nullptr) {
    auto* stage = vm::make<Stage>();
    stage->align = vm::String::empty();
    stage->scale_mode = vm::runtime().string("showAll");
    stage->frame_rate = kFrameRate;
    screen().stage = stage;
  }
  return *screen().stage;
}

Stage* stage_of(DisplayObject& object) {
  const EventDispatcher* top = &object;
  while (top->parent != nullptr) top = top->parent;
  return top == screen().stage ? screen().stage : nullptr;
}

void send_frames_to(EventDispatcher& listener) {
  vm::Buffer<EventDispatcher*>& listeners = screen().frame_listeners;
  const bool is_known = std::find(listeners.begin(), listeners.end(), &listener) != listeners.end();
  if (is_known || as_instance<DisplayObject>(&listener) == nullptr) return;
  if (listeners.empty()) schedule_frame();
  listeners.push_back(&listener);
}

void declare_stage(Declaration& stage) {
  stage.extends(Container::kClass);
  stage.is_final();
  stage.instances<Stage>();
  stage.native_class().construct = refuse_instantiation;
  add_accessors<&Stage::align>(stage, "align");
  add_accessors<&Stage::scale_mode>(stage, "scaleMode");
  add_getter<&Stage::frame_rate>(stage, "frameRate");
  stage.setter<&set_frame_rate>("frameRate");
  stage.getter<&height>("stageHeight");
  stage.getter<&width>("stageWidth");
}

void declare_stage_align(Declaration& align) {
  align.is_final();
  align.static_constant("BOTTOM", "B");
  align.static_constant("BOTTOM_LEFT", "BL");
  align.static_constant("BOTTOM_RIGHT", "BR");
  align.static_constant("LEFT", "L");
  align.static_constant("RIGHT", "R");
  align.static_constant("TOP", "T");
  align.static_constant("TOP_LEFT", "TL");
  align.static_constant("TOP_RIGHT", "TR");
}

void declare_stage_scale_mode(Declaration& mode) {
  mode.is_final();
  mode.static_constant("EXACT_FIT", "exactFit");
  mode.static_constant("NO_BORDER", "noBorder");
  mode.static_constant("NO_SCALE", "noScale");
  mode.static_constant("SHOW_ALL", "showAll");
}

}  // namespace avm2::builtins
