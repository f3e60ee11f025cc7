// Stage.
#include <cmath>

#include "builtins/checks.h"
#include "builtins/player/accessors.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/display.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// The defaults of Flash's authoring tool.
constexpr std::int32_t kWidth = 550;
constexpr std::int32_t kHeight = 400;
constexpr double kFrameRate = 24;

struct Screen {
  Stage* stage = nullptr;
};

Screen& screen() { return vm::runtime().state<Screen>(); }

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
    stage->width = kWidth;
    stage->height = kHeight;
    stage->color = 0xFFFFFF;
    screen().stage = stage;
  }
  return *screen().stage;
}

Stage* stage_of(DisplayObject& object) {
  const EventDispatcher* top = &object;
  while (top->parent != nullptr) top = top->parent;
  return top == screen().stage ? screen().stage : nullptr;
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
  add_getter<&Stage::height>(stage, "stageHeight");
  add_getter<&Stage::width>(stage, "stageWidth");
}

}  // namespace avm2::builtins
