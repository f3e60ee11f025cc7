// Sealed subclasses of Array.
#include "builtins/collections/array/sealed.h"

#include "builtins/key_map.h"
#include "vm/runtime.h"

namespace avm2::builtins::arrays {
namespace {

constexpr int kFirstSwfWithFullSealing = 13;

// Kept apart, so that other arrays need no field for it.
struct HiddenContents {
  KeyMap by_array;
};

}  // namespace

void seal(vm::Array& array) {
  array.is_sparse = true;
  if (vm::runtime().swf_version() >= kFirstSwfWithFullSealing) return;
  vm::runtime().state<HiddenContents>().by_array.add(vm::Key::object(array), vm::Array::create(), true);
}

vm::Array& contents_of_sealed(vm::Array& array) {
  const vm::Value* hidden = vm::runtime().state<HiddenContents>().by_array.find(vm::Key::object(array));
  return hidden != nullptr ? *hidden->as<vm::Array>() : array;
}

}  // namespace avm2::builtins::arrays
