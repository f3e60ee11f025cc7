#include "vm/objects/object.h"

#include <bit>

#include "vm/conversions.h"
#include "vm/objects/key_table.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

// Past these limits an object is being used as a map, and gets a shape of its own.
constexpr std::uint32_t kMaxSharedKeys = 32;
constexpr std::uint32_t kMaxSiblings = 64;
constexpr std::uint32_t kMaxDescendants = 4096;

std::uint32_t key_count(const Shape& shape) { return shape.keys != nullptr ? shape.keys->size() : 0; }

std::uint32_t position_of(const Shape& shape, Key key) {
  return shape.keys != nullptr ? shape.keys->find(key) : KeyTable::kAbsent;
}

Shape* copy_without_children(const Shape& shape) {
  auto* copy = create<Shape>(shape);
  copy->is_cached = false;
  copy->first_child = copy->next_sibling = nullptr;
  return copy;
}

// The shared shape with one more key, or null where sharing would not pay.
Shape* shared_successor(Shape& shape, Key key) {
  const String* text = key.as_string();
  const std::uint32_t count = key_count(shape);
  if (shape.is_own || text == nullptr || !text->is_interned() || count >= kMaxSharedKeys) return nullptr;

  std::uint32_t siblings = 0;
  for (Shape* child = shape.first_child; child != nullptr; child = child->next_sibling, ++siblings) {
    if ((*child->keys)[count].key.as_string() == text) return child;
  }
  if (siblings >= kMaxSiblings || shape.root->descendants >= kMaxDescendants) return nullptr;

  Shape* child = copy_without_children(shape);
  child->keys = KeyTable::copy_of(shape.keys);
  child->keys->add(key);
  child->next_sibling = std::exchange(shape.first_child, child);
  ++shape.root->descendants;
  return child;
}

bool has_keys(const Shape& shape, Args pairs) {
  if (pairs.size() != std::size_t{2} * key_count(shape)) return false;
  for (std::uint32_t i = 0; i < key_count(shape); ++i) {
    if (!(*shape.keys)[i].key.value().is(pairs[std::size_t{2} * i])) return false;
  }
  return true;
}

KeyTable& own_keys(Object& object) {
  if (!object.shape->is_own) {
    Shape* own = copy_without_children(*object.shape);
    own->keys = KeyTable::copy_of(own->keys);
    own->is_own = true;
    object.shape = own;
  }
  return *object.shape->keys;
}

void end_inherited_caches(const Object& object) {
  if (object.shape->is_prototype) ++runtime().prototype_epoch;
}

void end_caches(Object& object) {
  if (object.shape->is_cached) object.shape = copy_without_children(*object.shape);
  end_inherited_caches(object);
}

void make_room_for_value(Object& object) {
  Value*& values = object.dynamic_values();
  if (object.shape->is_own && object.shape->keys->is_mostly_gaps()) {
    end_caches(object);
    object.shape->keys->compact(values);
  }
  const std::uint32_t count = key_count(*object.shape);
  if (values != nullptr && !fills_value_storage(count)) return;
  auto* larger = create_array<Value>(std::max(2 * count, kFirstValueCapacity));
  std::copy_n(values, count, larger);
  values = larger;
}

}  // namespace

Shape* new_root_shape(VTable& vtable, Object* prototype) {
  auto* shape = create<Shape>();
  shape->type = vtable.type;
  shape->methods = vtable.methods;
  shape->kind = vtable.layout->kind;
  shape->vtable = &vtable;
  shape->prototype = prototype;
  shape->root = shape;
  return shape;
}

Object* instantiate(Shape& shape) {
  const Layout& layout = *shape.vtable->layout;
  return initialize_object(allocate(layout.size), shape, layout);
}

Object* new_object() { return instantiate(*runtime().shapes.object); }

Object* new_object(Args pairs, Shape*& known) {
  Object* object = new_object();
  if (known != nullptr && has_keys(*known, pairs)) {
    const std::uint32_t count = key_count(*known);
    if (count > kFirstValueCapacity) object->dynamic_values() = create_array<Value>(std::bit_ceil(count));
    for (std::size_t i = 0; i < count; ++i) object->dynamic_values()[i] = pairs[2 * i + 1];
    object->shape = known;
    return object;
  }
  for (std::size_t i = 0; i < pairs.size(); i += 2) {
    auto* name = cast<String>(pairs[i]);
    if (name == nullptr) throw_nullish(Value::null());
    const Key key = Key::of(*name);
    if (object->find_dynamic(key) == nullptr) object->set_dynamic(key, pairs[i + 1]);
  }
  if (!object->shape->is_own) known = object->shape;
  return object;
}

Value Object::slot(std::uint32_t index) {
  const Layout::Slot& place = shape->vtable->layout->slots[index];
  return box(field(place.offset), place.representation);
}

void Object::set_slot(std::uint32_t index, Value value) {
  const Layout::Slot& place = shape->vtable->layout->slots[index];
  field(place.offset) = unbox(coerce(value, *place.type), place.representation);
}

Value* Object::find_dynamic(Key key) {
  const std::uint32_t position = position_of(*shape, key);
  return position != KeyTable::kAbsent ? dynamic_values() + position : nullptr;
}

void Object::set_dynamic(Key key, Value value) {
  if (Value* existing = find_dynamic(key)) {
    *existing = value;
    return;
  }
  make_room_for_value(*this);
  dynamic_values()[key_count(*shape)] = value;
  if (Shape* successor = shared_successor(*shape, key)) {
    shape = successor;
  } else {
    own_keys(*this).add(key);
    end_inherited_caches(*this);
  }
}

void Object::set_hidden(Key key, Value value) {
  set_dynamic(key, value);
  set_enumerable(key, false);
}

void Object::remove_dynamic(Key key) {
  const std::uint32_t position = position_of(*shape, key);
  if (position == KeyTable::kAbsent) return;
  own_keys(*this).remove(position);
  dynamic_values()[position] = Value();
  end_caches(*this);
}

bool Object::is_enumerable(Key key) const {
  const std::uint32_t position = position_of(*shape, key);
  return position != KeyTable::kAbsent && (*shape->keys)[position].is_hidden == 0;
}

void Object::set_enumerable(Key key, bool enumerable) {
  const std::uint32_t position = position_of(*shape, key);
  if (position != KeyTable::kAbsent) own_keys(*this)[position].is_hidden = enumerable ? 0 : 1;
}

std::uint32_t Object::next_dynamic(std::uint32_t cursor) {
  if (shape->keys == nullptr) return 0;
  if (cursor == 0 && !shape->keys->is_in_order()) {
    end_caches(*this);
    shape->keys->put_in_order(dynamic_values());
  }
  return shape->keys->next(cursor);
}

Key Object::dynamic_key(std::uint32_t cursor) const {
  return cursor - 1 < key_count(*shape) ? (*shape->keys)[cursor - 1].key : Key();
}

Value Object::dynamic_value(std::uint32_t cursor) {
  return dynamic_key(cursor) ? dynamic_values()[cursor - 1] : Value::undefined();
}

void Object::become_prototype() {
  own_keys(*this);
  shape->is_prototype = true;
}

void Object::set_prototype(Object* new_prototype) {
  if (new_prototype != nullptr) new_prototype->become_prototype();
  own_keys(*this);
  end_caches(*this);
  shape->prototype = new_prototype;
}

}  // namespace avm2::vm
