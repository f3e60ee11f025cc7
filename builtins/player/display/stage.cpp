// Stage.
#include "builtins/player/display/stage.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <optional>
#include <string>

#include "builtins/error_classes.h"
#include "builtins/player/accessors.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/input.h"
#include "builtins/player/display/properties.h"
#include "builtins/player/display/transform.h"
#include "builtins/player/display/twips.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {

struct StageSettings {
  vm::String* align = vm::String::empty();
  std::string_view color_correction = "default";
  std::string_view display_state = "normal";
  std::string_view quality = "HIGH";
  std::string_view scale_mode = "showAll";
  std::optional<Rectangle::Fields> full_screen_source;
  std::int32_t samples_per_pixel = 4;
  bool has_focus_rect = true;
  bool has_mouse_lock = false;
  bool shows_default_menu = true;
};

namespace {

// The defaults of Flash's authoring tool.
constexpr std::int32_t kWidth = 550;
constexpr std::int32_t kHeight = 400;
constexpr double kFrameRate = 24;
constexpr std::uint32_t kWhite = 0xFFFFFF;

constexpr ClassName kCapabilities{"flash.system", "Capabilities"};
constexpr ClassName kFullScreenEvent{"flash.events", "FullScreenEvent"};
constexpr vm::ErrorCode kNotForTheStage{2071};

struct Screen {
  Stage* stage = nullptr;
};

StageSettings& settings(Stage& stage) { return made_on_demand(stage.settings); }

template <auto kField>
vm::String* setting(Stage& self) {
  return vm::runtime().string(settings(self).*kField);
}

// The stage takes its keywords in either case.
std::string capitals(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  return upper;
}

std::string_view keyword(std::initializer_list<std::string_view> choices, vm::String* text, const char* parameter) {
  const std::string wanted = capitals(non_null(text, parameter).utf8());
  for (const std::string_view choice : choices) {
    if (capitals(choice) == wanted) return choice;
  }
  throw_not_accepted(parameter);
}

// Any text will do: the letters of the four sides are picked out.
void set_align(Stage& self, vm::String* align) {
  const std::string given = capitals(non_null(align, "align").utf8());
  std::string sides = "TBLR";
  std::erase_if(sides, [&](char side) { return given.find(side) == std::string::npos; });
  settings(self).align = vm::runtime().string(sides);
}

void set_scale_mode(Stage& self, vm::String* mode) {
  settings(self).scale_mode = keyword({"exactFit", "noBorder", "noScale", "showAll"}, mode, "scaleMode");
}

void set_color_correction(Stage& self, vm::String* mode) {
  settings(self).color_correction = keyword({"default", "off", "on"}, mode, "colorCorrection");
}

// An unknown quality is ignored.
void set_quality(Stage& self, vm::String* quality) {
  struct Level {
    std::string_view name;
    std::int32_t samples;
  };
  constexpr auto kLevels =
      std::to_array<Level>({{"LOW", 1}, {"MEDIUM", 2}, {"HIGH", 4}, {"BEST", 4}, {"8X8", 8}, {"16X16", 16}});
  const std::string wanted = capitals(non_null(quality, "quality").utf8());
  for (const auto& [name, samples] : kLevels) {
    if (wanted != name && (samples < 8 || wanted != std::string(name) + "LINEAR")) continue;
    settings(self).quality = name;
    settings(self).samples_per_pixel = samples;
  }
}

// As in the standalone player, a full screen needs no click, and always takes keys.
void set_display_state(Stage& self, vm::String* state) {
  const bool is_full = keyword({"fullScreen", "fullScreenInteractive", "normal"}, state, "displayState") != "normal";
  if (is_full == (settings(self).display_state != "normal")) return;
  settings(self).display_state = is_full ? "fullScreenInteractive" : "normal";
  const Value no = Value::boolean(false);
  const Value event =
      vm::construct(&vm::builtin_class(kFullScreenEvent),
                    {vm::runtime().string("fullScreen"), no, no, Value::boolean(is_full), Value::boolean(true)});
  dispatch(self, *event.as<Event>());
}

std::uint32_t capability(std::string_view name) {
  return vm::to_uint32(vm::get_property(&vm::builtin_class(kCapabilities), vm::public_name(name)));
}

std::uint32_t full_screen_width(Stage& /*self*/) { return capability("screenResolutionX"); }
std::uint32_t full_screen_height(Stage& /*self*/) { return capability("screenResolutionY"); }

std::uint32_t color(Stage& self) { return self.color | ~kWhite; }
void set_color(Stage& self, std::uint32_t color) { self.color = color & kWhite; }

void set_frame_rate(Stage& self, double rate) { self.frame_rate = std::clamp(rate, 0.01, 1000.0); }

void invalidate(Stage& self) { self.is_invalidated = true; }

void set_root_tab_children(Stage& self, bool enabled) {
  if (self.main_root != nullptr) set_tab_children(*self.main_root, enabled);
}

template <class T>
void ignore(Stage& /*self*/, T /*value*/) {}

template <bool kAnswer>
bool always(Stage& /*self*/) {
  return kAnswer;
}

template <class T>
T nothing(Stage& /*self*/) {
  return {};
}

double unscaled(Stage& /*self*/) { return 1; }
vm::String* unsupported(Stage& /*self*/) { return vm::runtime().string("unsupported"); }
Rectangle* no_area(Stage& /*self*/) { return Rectangle::make({}); }
vm::Object* stage_3ds(Stage& /*self*/) { throw_not_drawn("Stage.stage3Ds"); }
vm::Object* stage_videos(Stage& /*self*/) { throw_not_drawn("Stage.stageVideos"); }

template <class Result, class... Parameters>
Result refuse(Stage& /*self*/, Parameters... /*values*/) {
  vm::throw_error(kIllegalOperationError, kNotForTheStage);
}

template <class T>
void refuse_setters(Declaration& stage, std::initializer_list<const char*> names) {
  for (const char* name : names) stage.setter<&refuse<void, T>>(name).is_override();
}

void refuse_setter(Declaration& stage, const char* name, const ClassName& type) {
  stage.setter<&refuse<void, vm::Object*>>(name).is_override().parameter(0, type);
}

void add_refusals(Declaration& stage) {
  refuse_setters<double>(stage, {"alpha", "height", "rotation", "rotationX", "rotationY", "rotationZ", "scaleX",
                                 "scaleY", "scaleZ", "width", "x", "y", "z"});
  refuse_setters<bool>(stage, {"cacheAsBitmap", "mouseEnabled", "tabEnabled", "visible"});
  refuse_setters<std::int32_t>(stage, {"tabIndex"});
  refuse_setters<vm::String*>(stage, {"blendMode", "name"});
  refuse_setters<ObjectValue>(stage, {"focusRect", "opaqueBackground"});
  refuse_setters<Rectangle*>(stage, {"scale9Grid", "scrollRect"});
  refuse_setters<vm::Array*>(stage, {"filters"});
  refuse_setters<DisplayObject*>(stage, {"mask"});
  refuse_setters<Transform*>(stage, {"transform"});
  refuse_setter(stage, "accessibilityImplementation", kAccessibilityImplementation);
  refuse_setter(stage, "accessibilityProperties", kAccessibilityProperties);
  refuse_setter(stage, "contextMenu", kContextMenu);
  stage.getter<&refuse<vm::Object*>>("textSnapshot").is_override().returns(kTextSnapshot);
}

// What the stage says of a screen that is not there.
void add_screen_facts(Declaration& stage) {
  stage.getter<&always<true>>("allowsFullScreen");
  stage.getter<&always<true>>("allowsFullScreenInteractive");
  stage.getter<&unscaled>("browserZoomFactor");
  stage.getter<&unsupported>("colorCorrectionSupport");
  stage.getter<&unscaled>("contentsScaleFactor");
  stage.getter<&nothing<vm::String*>>("displayContextInfo");
  stage.getter<&full_screen_height>("fullScreenHeight");
  stage.getter<&full_screen_width>("fullScreenWidth");
  stage.getter<&no_area>("softKeyboardRect");
  stage.getter<&stage_3ds>("stage3Ds").returns({vm::kVectorPackage, "Vector.<flash.display::Stage3D>"});
  stage.getter<&stage_videos>("stageVideos").returns({vm::kVectorPackage, "Vector.<flash.media::StageVideo>"});
  stage.getter<&always<false>>("wmodeGPU");
  stage.method<&always<false>>("isFocusInaccessible");
}

}  // namespace

Stage& the_stage() {
  Stage*& stage = vm::runtime().state<Screen>().stage;
  if (stage == nullptr) {
    stage = vm::make<Stage>();
    stage->frame_rate = kFrameRate;
    stage->width = kWidth;
    stage->height = kHeight;
    stage->color = kWhite;
  }
  return *stage;
}

float twips_per_sample() { return static_cast<float>(kTwipsPerPixel / settings(the_stage()).samples_per_pixel); }

void declare_stage(Declaration& stage) {
  constexpr auto kSettings = &Stage::settings;
  using Source = RectangleAccessors<kSettings, &StageSettings::full_screen_source>;
  stage.extends(Container::kClass);
  stage.instances<Stage>();
  stage.native_class().construct = refuse_instantiation;
  add_property<&PartAccessors<kSettings, &StageSettings::align>::get, &set_align>(stage, "align");
  add_property<&color, &set_color>(stage, "color");
  add_property<&setting<&StageSettings::color_correction>, &set_color_correction>(stage, "colorCorrection");
  stage.getter<&nothing<Value>>("constructor");
  stage.setter<&ignore<Value>>("constructor").returns({});
  add_property<&setting<&StageSettings::display_state>, &set_display_state>(stage, "displayState");
  add_property<&Accessors<&Stage::focus>::get, &set_focus>(stage, "focus");
  add_property<&Accessors<&Stage::frame_rate>::get, &set_frame_rate>(stage, "frameRate");
  add_property<&Source::get, &Source::set>(stage, "fullScreenSourceRect");
  add_stored<kSettings, &StageSettings::has_mouse_lock>(stage, "mouseLock");
  add_property<&setting<&StageSettings::quality>, &set_quality>(stage, "quality");
  add_property<&setting<&StageSettings::scale_mode>, &set_scale_mode>(stage, "scaleMode");
  add_stored<kSettings, &StageSettings::shows_default_menu>(stage, "showDefaultContextMenu");
  add_stored<kSettings, &StageSettings::has_focus_rect>(stage, "stageFocusRect");
  add_property<&Accessors<&Stage::height>::get, &ignore<std::int32_t>>(stage, "stageHeight");
  add_property<&Accessors<&Stage::width>::get, &ignore<std::int32_t>>(stage, "stageWidth");
  stage.setter<&set_root_tab_children>("tabChildren").is_override();
  stage.method<&invalidate>("invalidate");
  add_screen_facts(stage);
  add_refusals(stage);
}

}  // namespace avm2::builtins
