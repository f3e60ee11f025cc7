// DisplayObject, and the classes that add little to it: InteractiveObject, Sprite and TextField.
#include "builtins/checks.h"
#include "builtins/player/accessors.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/display.h"

namespace avm2::builtins {
namespace {

void set_name(DisplayObject& self, vm::String* name) { self.name = &non_null(name, "name"); }

bool is_visible(DisplayObject& self) { return !self.is_hidden; }
void set_visible(DisplayObject& self, bool visible) { self.is_hidden = !visible; }

void refuse_text_field(DisplayObject& /*self*/) {
  vm::throw_error(vm::kVerifyError, vm::ErrorCode::ClassNotFound, {"flash.text::TextField"});
}

}  // namespace

DisplayObject* root_of(DisplayObject& object) {
  DisplayObject* link = &object;
  while (link != nullptr && link->loader_info == nullptr) link = parent_of(*link);
  if (link != nullptr || stage_of(object) == nullptr) return link;
  link = &object;
  while (link->parent != nullptr && link->parent->parent != nullptr) link = parent_of(*link);
  return link;
}

void declare_display_object(Declaration& object) {
  object.extends(EventDispatcher::kClass);
  object.instances<DisplayObject>();
  object.native_class().construct = refuse_instantiation;
  add_getter<&DisplayObject::name>(object, "name");
  object.setter<&set_name>("name");
  object.getter<&parent_of>("parent");
  object.getter<&root_of>("root");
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

void declare_sprite(Declaration& sprite) {
  sprite.extends(Container::kClass);
  sprite.instances<Sprite>();
}

// Every Haxe program has a variable of this type. Making one fails as for any other class that needs a player.
void declare_text_field(Declaration& field) {
  field.extends(InteractiveObject::kClass);
  field.constructor<&refuse_text_field>();
}

}  // namespace avm2::builtins
