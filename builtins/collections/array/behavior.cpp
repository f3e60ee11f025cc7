// What an index means on an Array.
#include "builtins/collections/array/behavior.h"

#include "builtins/collections/array/sealed.h"
#include "builtins/collections/array/storage.h"

namespace avm2::builtins::arrays {
namespace {

using vm::Array;
using vm::Key;
using vm::Object;
using vm::Value;

// Marks the cursors of dynamic properties, which so stay valid while the dense part changes size.
constexpr std::uint32_t kDynamicCursor = 1U << 30;

Value* dense_place(Object& object, Key key) {
  const vm::Buffer<Value>& dense = static_cast<Array&>(object).dense;
  return key.is_index() && key.as_index() < dense.size() ? &dense[key.as_index()] : nullptr;
}

class ArrayBehavior final : public vm::Behavior {
 public:
  Value get_key(Object& object, Key key) const override {
    const Value* place = dense_place(object, key);
    return place != nullptr && !place->is_hole() ? *place : Behavior::get_key(object, key);
  }

  void set_key(Object& object, Key key, Value value) const override {
    if (key.is_index() && object.is_dynamic()) {
      store(static_cast<Array&>(object), key.as_index(), value);
    } else {
      Behavior::set_key(object, key, value);
    }
  }

  bool has_key(Object& object, Key key) const override { return !own_value(object, key).is_hole(); }

  bool remove_key(Object& object, Key key) const override {
    Value* place = dense_place(object, key);
    if (place == nullptr) return Behavior::remove_key(object, key);
    *place = Value::hole();
    return true;
  }

  Value own_value(Object& object, Key key) const override {
    // An object whose prototype is an array inherits its length, though no other declared member.
    if (const vm::String* name = key.as_string(); name != nullptr && name->equals("length")) {
      return Value::unsigned_integer(static_cast<Array&>(object).length());
    }
    const Value* place = dense_place(object, key);
    return place != nullptr ? *place : Behavior::own_value(object, key);
  }

  bool is_enumerable(Object& object, Key key) const override {
    return key.is_index() ? has_key(object, key) : Behavior::is_enumerable(object, key);
  }

  std::uint32_t next(Object& object, std::uint32_t cursor) const override {
    const vm::Buffer<Value>& dense = contents_of(static_cast<Array&>(object)).dense;
    for (std::uint32_t i = cursor; i < dense.size(); ++i) {
      if (!dense[i].is_hole()) return i + 1;
    }
    const std::uint32_t found = Behavior::next(object, cursor > kDynamicCursor ? cursor - kDynamicCursor : 0);
    return found != 0 ? found + kDynamicCursor : 0;
  }

  Value name_at(Object& object, std::uint32_t cursor) const override {
    if (cursor > kDynamicCursor) return Behavior::name_at(object, cursor - kDynamicCursor);
    return cursor != 0 ? Value::unsigned_integer(cursor - 1) : Value::null();
  }

  Value value_at(Object& object, std::uint32_t cursor) const override {
    if (cursor > kDynamicCursor) return Behavior::value_at(object, cursor - kDynamicCursor);
    const Value* place = dense_place(contents_of(static_cast<Array&>(object)), Key::index(cursor - 1));
    return place != nullptr && !place->is_hole() ? *place : Value::undefined();
  }
};

constexpr ArrayBehavior kBehavior;

}  // namespace

const vm::Behavior& behavior() { return kBehavior; }

}  // namespace avm2::builtins::arrays
