// Objects, their dynamic properties, and the hooks by which builtin classes give names a meaning of their own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "vm/heap/heap.h"
#include "vm/objects/name.h"
#include "vm/objects/shape.h"

namespace avm2::vm {

// A builtin class with state derives a struct from this. No constructor runs: instances start as zeroed memory.
struct Object : Cell {
  static constexpr ClassName kClass{"", "Object"};

  [[nodiscard]] const Type& type() const { return *shape->type; }
  [[nodiscard]] Object* prototype() const { return shape->prototype; }
  [[nodiscard]] const Behavior& behavior() const { return *shape->vtable->layout->behavior; }
  [[nodiscard]] bool is_dynamic() const { return shape->vtable->layout->values_offset != 0; }

  template <class T = Word>
  T& field(std::size_t offset) {
    return *reinterpret_cast<T*>(reinterpret_cast<std::byte*>(this) + offset);
  }

  [[nodiscard]] Value slot(std::uint32_t index);
  void set_slot(std::uint32_t index, Value value);  // Coerces.

  // The object's own dynamic properties, whatever its Behavior. Indices enumerate first, in ascending order, and
  // the others in the order in which they were added.
  Value* find_dynamic(Key key);            // Null if absent. Stale after a key is added.
  void set_dynamic(Key key, Value value);  // The object must be dynamic.
  void set_hidden(Key key, Value value);   // The same, but not enumerable.
  void remove_dynamic(Key key);
  [[nodiscard]] bool is_enumerable(Key key) const;
  void set_enumerable(Key key, bool enumerable);
  // The cursor of the next enumerable property, or 0. Start from 0.
  [[nodiscard]] std::uint32_t next_dynamic(std::uint32_t cursor);
  [[nodiscard]] Key dynamic_key(std::uint32_t cursor) const;  // No key if it has gone.
  [[nodiscard]] Value dynamic_value(std::uint32_t cursor);
  Value*& dynamic_values() { return field<Value*>(shape->vtable->layout->values_offset); }

  // Call before using the object as a prototype.
  void become_prototype();
  void set_prototype(Object* new_prototype);
};

template <>
inline Object* cast<Object>(Value value) {
  return value.is_cell() && value.as()->shape->kind >= Kind::Object ? value.as<Object>() : nullptr;
}

// The storage of dynamic values starts at this size and doubles, so the count of keys tells when it is full.
inline constexpr std::uint32_t kFirstValueCapacity = 4;

constexpr bool fills_value_storage(std::uint32_t count) {
  return count >= kFirstValueCapacity && (count & (count - 1)) == 0;
}

// `memory` is zeroed, and of the layout's size.
inline Object* initialize_object(void* memory, Shape& shape, const Layout& layout) {
  auto* object = static_cast<Object*>(memory);
  if (const Word* image = layout.image) {
    // The barrier keeps this a short loop: a call to memcpy costs more than it does.
    for (std::size_t i = layout.slots_end / sizeof(Word); --i > 0;) {
      static_cast<Word*>(memory)[i] = image[i];
      asm volatile("");
    }
  }
  if (layout.has_inline_values) {
    object->field<Value*>(layout.values_offset) = &object->field<Value>(layout.values_offset + sizeof(Word));
  }
  object->shape = &shape;
  return object;
}

// An object with its slots at their defaults. No constructor is called.
Object* instantiate(Shape& shape);
// `{}`.
Object* new_object();
// `{name: value, ...}`. Of two equal names the first wins, as in Flash.
// `known` remembers the shape from one call to the next with the same names; it starts as null.
Object* new_object(Args pairs, Shape*& known);

enum class Hint : std::uint8_t { None, Number, String };

// What an object does with the names that its class does not declare. This class is the ordinary way; Array, Vector,
// XML, Proxy and the like override it. Behaviors hold no state.
class Behavior {
 public:
  struct Quirks {
    bool keys_by_identity = false;  // An object as a name is a key, not converted to a string (Dictionary).
    bool hides_methods = false;     // Reading, writing or deleting a method's public name comes here too (XML).
    bool answers_names = false;     // It overrides what names that are no index mean, so they cannot be cached.
  };

  constexpr Behavior() = default;
  constexpr explicit Behavior(Quirks quirks) : quirks_(quirks) {}

  [[nodiscard]] const Quirks& quirks() const { return quirks_; }

  // These pass a dynamic name on to the four below, and raise Flash's errors for any other.
  virtual Value get(Object& object, const Name& name) const;
  virtual void set(Object& object, const Name& name, Value value) const;
  virtual bool has(Object& object, const Name& name) const;
  virtual bool remove(Object& object, const Name& name) const;

  // An index or a Dictionary's object comes straight here. get_key searches the prototypes too; has_key does not.
  virtual Value get_key(Object& object, Key key) const;
  virtual void set_key(Object& object, Key key, Value value) const;
  virtual bool has_key(Object& object, Key key) const;
  virtual bool remove_key(Object& object, Key key) const;

  // The object's own property, for a search along a prototype chain. A hole if it has none.
  virtual Value own_value(Object& object, Key key) const;
  virtual bool is_enumerable(Object& object, Key key) const;

  virtual Value call(Object& object, const Name& name, Args args) const;
  virtual Value descendants(Object& object, const Name& name) const;

  // Cursors start at 0, and 0 ends the enumeration. A program may pass any cursor.
  virtual std::uint32_t next(Object& object, std::uint32_t cursor) const;
  virtual Value name_at(Object& object, std::uint32_t cursor) const;
  virtual Value value_at(Object& object, std::uint32_t cursor) const;

  // Calls valueOf and toString.
  virtual Value to_primitive(Object& object, Hint hint) const;
  // `==` where either operand is XML or an XMLList, and `+` where both are. `object` is one of them.
  virtual bool equals(Object& object, Value other) const;
  virtual Value add(Object& object, Object& right) const;

 protected:
  ~Behavior() = default;

 private:
  Quirks quirks_;
};

const Behavior& ordinary_behavior();

// The value that `start` or one of its prototypes has under the key; a hole if none has.
Value find_inherited(Object* start, Key key);

struct QName : Object {
  static constexpr Kind kKind = Kind::QName;
  static constexpr ClassName kClass{"", "QName"};

  Namespace* ns = nullptr;  // Null for any.
  String* local = nullptr;  // Null for any.
  bool is_attribute = false;
  // Of a name that a Proxy was asked for in several namespaces. It shows the public one, and still finds in all.
  const verifier::Name* open_name = nullptr;

  [[nodiscard]] Name name() const;
};

}  // namespace avm2::vm
