// DisplayObject. Most of its members come from the files beside this one.
#include <string>

#include "builtins/error_classes.h"
#include "builtins/player/display/bounds.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/display/effects.h"
#include "builtins/player/display/input.h"
#include "builtins/player/display/perspective.h"
#include "builtins/player/display/properties.h"
#include "builtins/player/display/transform.h"
#include "builtins/player/movie/loader.h"
#include "builtins/player/movie/movie_clip.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kNameIsFixed{2078};

struct InstanceCount {
  std::uint32_t so_far = 0;
};

void give_number(DisplayObject& object) {
  if (object.instance_number == 0) object.instance_number = ++vm::runtime().state<InstanceCount>().so_far;
}

void set_name(DisplayObject& self, vm::String* name) {
  non_null(name, "name");
  if (self.loader_info != nullptr && as_instance<Container>(&self) != nullptr) {
    vm::throw_error(kIllegalOperationError, kNameIsFixed);
  }
  if (Container* parent = parent_of(self)) return parent->children.rename(self, *name);
  self.name = name;
}

bool is_visible(DisplayObject& self) { return !self.is_hidden; }

void set_visible(DisplayObject& self, bool visible) {
  self.is_hidden = !visible;
  if (!visible) drop_focus(self);
}

LoaderInfo* loader_info(DisplayObject& self) {
  const DisplayObject* root = root_of(self);
  return root != nullptr ? root->loader_info : nullptr;
}

}  // namespace

void initialize_display_object(DisplayObject& object) {
  if (object.name == nullptr) give_number(object);
  adopt_symbol(object);
}

vm::String* name_of(DisplayObject& object) {
  if (object.name == nullptr && &object != &the_stage()) {
    give_number(object);  // A subclass may ask before it calls the constructor.
    object.name = vm::String::from_latin1("instance" + std::to_string(object.instance_number));
  }
  return object.name;
}

void declare_display_object(Declaration& object) {
  object.extends(EventDispatcher::kClass);
  object.implements(kBitmapDrawable);
  object.instances<DisplayObject>();
  object.native_class().construct = refuse_instantiation;
  object.constructor<&initialize_display_object>();
  add_property<&name_of, &set_name>(object, "name");
  add_property<&is_visible, &set_visible>(object, "visible");
  object.getter<&loader_info>("loaderInfo");
  object.getter<&parent_of>("parent");
  object.getter<&root_of>("root");
  object.getter<&stage_of>("stage");
  add_placement_properties(object);
  add_transform_property(object);
  add_effect_properties(object);
  add_bounds_members(object);
  add_perspective_methods(object);
}

}  // namespace avm2::builtins
