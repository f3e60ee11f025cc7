// flash.utils.Dictionary.
#include "builtins/collections/dictionary/dictionary.h"

#include "builtins/collections/declarations.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::Key;
using vm::Object;

// Marks the cursors of the object keys, which come after the others.
constexpr std::uint32_t kObjectCursor = 1U << 30;

bool is_object(Key key) { return vm::cast<Object>(key.value()) != nullptr; }
KeyMap& map_of(Object& object) { return static_cast<Dictionary&>(object).by_object; }

// Each read of a method makes a new closure, so a weak one would be gone at once.
bool can_be_weak(Key key) {
  const auto* function = vm::cast<vm::Function>(key.value());
  return function == nullptr || !function->is_method();
}

class DictionaryBehavior final : public vm::Behavior {
 public:
  constexpr DictionaryBehavior() : Behavior({.keys_by_identity = true}) {}

  Value get_key(Object& object, Key key) const override {
    if (!is_object(key)) return Behavior::get_key(object, key);
    const Value* value = map_of(object).find(key);
    return value != nullptr ? *value : Value::undefined();
  }

  void set_key(Object& object, Key key, Value value) const override {
    if (!is_object(key)) return Behavior::set_key(object, key, value);
    if (Value* place = map_of(object).find(key)) {
      *place = value;
    } else {
      map_of(object).add(key, value, static_cast<Dictionary&>(object).has_weak_keys && can_be_weak(key));
    }
  }

  bool has_key(Object& object, Key key) const override {
    return is_object(key) ? map_of(object).find(key) != nullptr : Behavior::has_key(object, key);
  }

  bool remove_key(Object& object, Key key) const override {
    if (!is_object(key)) return Behavior::remove_key(object, key);
    map_of(object).remove(key);
    return true;
  }

  std::uint32_t next(Object& object, std::uint32_t cursor) const override {
    if (cursor < kObjectCursor) {
      if (const std::uint32_t found = Behavior::next(object, cursor); found != 0) return found;
      cursor = kObjectCursor;
    }
    const std::uint32_t found = map_of(object).next(cursor - kObjectCursor);
    return found != 0 ? found + kObjectCursor : 0;
  }

  Value name_at(Object& object, std::uint32_t cursor) const override {
    return cursor < kObjectCursor ? Behavior::name_at(object, cursor)
                                  : map_of(object).key_at(cursor - kObjectCursor).value();
  }

  Value value_at(Object& object, std::uint32_t cursor) const override {
    return cursor < kObjectCursor ? Behavior::value_at(object, cursor)
                                  : map_of(object).value_at(cursor - kObjectCursor);
  }
};

constexpr DictionaryBehavior kBehavior;

void initialize(Dictionary& dictionary, bool has_weak_keys) { dictionary.has_weak_keys = has_weak_keys; }
Value to_json(Value /*self*/, vm::String* /*key*/) { return vm::runtime().string("Dictionary"); }

}  // namespace

void declare_dictionary(Declaration& dictionary) {
  dictionary.is_dynamic();
  dictionary.instances<Dictionary>(&kBehavior);
  dictionary.constructor<&initialize>({false});
  dictionary.prototype<&to_json>("toJSON");
}

}  // namespace avm2::builtins
