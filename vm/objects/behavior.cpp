// What an ordinary object does with the names that its class does not declare.
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/object.h"
#include "vm/objects/properties.h"
#include "vm/objects/refusals.h"

namespace avm2::vm {
namespace {

class OrdinaryBehavior final : public Behavior {};

std::string text_of(Key key) { return to_string(key.value())->utf8(); }

}  // namespace

const Behavior& ordinary_behavior() {
  static constexpr OrdinaryBehavior kBehavior;
  return kBehavior;
}

Value find_inherited(Object* start, Key key) {
  for (Object* object = start; object != nullptr; object = object->prototype()) {
    const Value value = object->behavior().own_value(*object, key);
    if (!value.is_hole()) return value;
  }
  return Value::hole();
}

Value Behavior::get(Object& object, const Name& name) const {
  if (name.is_dynamic()) return get_key(object, Key::of(*name.text));
  if (name.is_qualified) throw_value(not_found_error(object, to_string(name)));
  throw_error(kReferenceError, ErrorCode::QualifiedPropertyNotFound, {to_string(name), to_string(object.type())});
}

void Behavior::set(Object& object, const Name& name, Value value) const {
  if (!name.is_dynamic()) throw_value(not_created_error(object, to_string(name)));
  set_key(object, Key::of(*name.text), value);
}

bool Behavior::has(Object& object, const Name& name) const {
  return name.is_dynamic() && has_key(object, Key::of(*name.text));
}

bool Behavior::remove(Object& object, const Name& name) const {
  return name.is_dynamic() && remove_key(object, Key::of(*name.text));
}

Value Behavior::get_key(Object& object, Key key) const {
  const Value value = find_inherited(&object, key);
  if (!value.is_hole()) return value;
  if (object.is_dynamic()) return Value::undefined();
  throw_value(not_found_error(object, text_of(key)));
}

void Behavior::set_key(Object& object, Key key, Value value) const {
  if (!object.is_dynamic()) throw_value(not_created_error(object, text_of(key)));
  object.set_dynamic(key, value);
}

bool Behavior::has_key(Object& object, Key key) const { return object.find_dynamic(key) != nullptr; }

bool Behavior::remove_key(Object& object, Key key) const {
  object.remove_dynamic(key);
  return object.is_dynamic();
}

Value Behavior::own_value(Object& object, Key key) const {
  const Value* value = object.find_dynamic(key);
  return value != nullptr ? *value : Value::hole();
}

bool Behavior::is_enumerable(Object& object, Key key) const { return object.is_enumerable(key); }

Value Behavior::call(Object& object, const Name& name, Args args) const {
  const Value callee = get(object, name);
  if (cast<Object>(callee) == nullptr) throw_error(kTypeError, ErrorCode::NotAFunction, {to_string(name)});
  return vm::call(callee, &object, args);
}

Value Behavior::descendants(Object& object, const Name& /*name*/) const {
  throw_error(kTypeError, ErrorCode::NoDescendants, {to_string(object.type())});
}

std::uint32_t Behavior::next(Object& object, std::uint32_t cursor) const { return object.next_dynamic(cursor); }

Value Behavior::name_at(Object& object, std::uint32_t cursor) const {
  // Flash keeps an index as a number only where it fits beside the tag of a 32-bit value.
  constexpr std::uint32_t kNumberLimit = 1U << 28;
  const Key key = object.dynamic_key(cursor);
  return key.is_index() && key.as_index() >= kNumberLimit ? to_string(key.value()) : key.value();
}

Value Behavior::value_at(Object& object, std::uint32_t cursor) const { return object.dynamic_value(cursor); }

Value Behavior::to_primitive(Object& object, Hint hint) const {
  const bool prefers_string = hint == Hint::String;
  for (const bool as_string : {prefers_string, !prefers_string}) {
    const Value result = call_property(&object, public_name(as_string ? "toString" : "valueOf"), {});
    if (cast<Object>(result) == nullptr) return result;
  }
  throw_error(kTypeError, ErrorCode::NoPrimitiveValue, {to_string(object.type())});
}

bool Behavior::equals(Object& object, Value other) const { return other.is(&object); }

Value Behavior::add(Object& object, Object& right) const {
  String& left_text = *to_string(&object);
  return String::concat(left_text, *to_string(&right));
}

}  // namespace avm2::vm
