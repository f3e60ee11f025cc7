// DisplayObject, and the classes that add little to it: InteractiveObject, Sprite, MovieClip and TextField.
#include "builtins/checks.h"
#include "builtins/player/accessors.h"
#include "builtins/player/declarations.h"
#include "builtins/player/display.h"

namespace avm2::builtins {
namespace {

Container* parent(DisplayObject& self) { return static_cast<Container*>(self.parent); }

// The ancestor that is the stage's child.
DisplayObject* root(DisplayObject& self) {
  if (stage_of(self) == nullptr) return nullptr;
  DisplayObject* link = &self;
  while (link->parent != nullptr && link->parent->parent != nullptr) link = parent(*link);
  return link;
}

void set_name(DisplayObject& self, vm::String* name) { self.name = &non_null(name, "name"); }

bool is_visible(DisplayObject& self) { return !self.is_hidden; }
void set_visible(DisplayObject& self, bool visible) { self.is_hidden = !visible; }

// The arguments are pairs of a frame, counted from 0, and a function.
void add_frame_script(MovieClip& self, Args pairs) {
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) {
    if (vm::to_int32(pairs[i]) == 0) self.frame_script = vm::cast<vm::Function>(pairs[i + 1]);
  }
}

std::int32_t only_frame(MovieClip& /*self*/) { return 1; }

void stay_on_frame(MovieClip& /*self*/) {}

void refuse_text_field(DisplayObject& /*self*/) {
  vm::throw_error(vm::kVerifyError, vm::ErrorCode::ClassNotFound, {"flash.text::TextField"});
}

}  // namespace

void declare_display_object(Declaration& object) {
  object.extends(EventDispatcher::kClass);
  object.instances<DisplayObject>();
  object.native_class().construct = refuse_instantiation;
  add_getter<&DisplayObject::name>(object, "name");
  object.setter<&set_name>("name");
  object.getter<&parent>("parent");
  object.getter<&root>("root");
  object.getter<&stage_of>("stage");
  object.getter<&is_visible>("visible");
  object.setter<&set_visible>("visible");
  add_accessors<&DisplayObject::x>(object, "x");
  add_accessors<&DisplayObject::y>(object, "y");
}

void declare_interactive_object(Declaration& object) {
  object.extends(DisplayObject::kClass);
  object.native_class().construct = refuse_instantiation;
}

void declare_sprite(Declaration& sprite) { sprite.extends(Container::kClass); }

void declare_movie_clip(Declaration& clip) {
  clip.extends(kSprite);
  clip.is_dynamic();
  clip.instances<MovieClip>();
  clip.getter<&only_frame>("currentFrame");
  clip.getter<&only_frame>("framesLoaded");
  clip.getter<&only_frame>("totalFrames");
  clip.method<&add_frame_script>("addFrameScript");
  clip.method<&stay_on_frame>("play");
  clip.method<&stay_on_frame>("stop");
}

// Every Haxe program has a variable of this type. Making one fails as for any other class that needs a player.
void declare_text_field(Declaration& field) {
  field.extends(kInteractiveObject);
  field.constructor<&refuse_text_field>();
}

}  // namespace avm2::builtins
