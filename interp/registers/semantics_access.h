// Slots, scopes, elements, strings and late-bound properties.
#pragma once

#include "interp/registers/semantics_arithmetic.h"
#include "interp/site.h"
#include "vm/objects/elements.h"
#include "vm/objects/properties.h"
#include "vm/objects/refusals.h"

namespace avm2::interp::registers {

template <bool kMayBeNull>
struct GetSlot : NullCheck {
  static Flow run(Cpu& cpu) {
    auto* object = cpu.get<vm::Object*, B>();
    return kMayBeNull && object == nullptr ? Flow::Slow : cpu.set(object->field(cpu.pc->k));
  }
};

template <Source kValue, bool kMayBeNull>
struct SetSlot : NullCheck {
  static Flow run(Cpu& cpu) {
    auto* object = cpu.get<vm::Object*, B>();
    if (kMayBeNull && object == nullptr) return Flow::Slow;
    object->field(cpu.pc->k) = cpu.get<Word, kValue>();
    return Flow::Next;
  }
};

struct GetStatic {
  static Flow run(Cpu& cpu) { return cpu.set(cpu.pc->data<Word>()); }
};

struct SetStatic {
  static Flow run(Cpu& cpu) {
    cpu.pc->data<Word>() = cpu.get<Word, A>();
    return Flow::Next;
  }
};

struct GetGlobal {
  static Flow run(Cpu& cpu) { return cpu.pc->k != 0 ? cpu.set(cpu.pc->k) : Flow::Slow; }
  static Flow slow(Cpu& cpu) {
    const_cast<Instruction*>(cpu.pc)->k = word_of(&vm::runtime().global(*cpu.get<const Type*, X>()));
    return run(cpu);
  }
};

struct GetOuterScope {
  static Flow run(Cpu& cpu) { return cpu.set(vm::step_outward(*cpu.frame->callee->scope, cpu.pc->k).value); }
};

struct GetScopeOf {
  static Flow run(Cpu& cpu) { return cpu.set(vm::step_outward(*cpu.get<vm::Function*, B>()->scope, cpu.pc->k).value); }
};

struct GetReceiver {
  static Flow run(Cpu& cpu) {
    const auto& function = *cpu.get<vm::Function*, B>();
    return function.scope != nullptr ? cpu.set(function.receiver_for(cpu.get<Value, C>())) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) { return cpu.set(cpu.get<vm::Function*, B>()->receiver_for(cpu.get<Value, C>())); }
};

// The key in c, whose representation is Word for a whole number, double, or Value.
template <class Key>
std::uint64_t index_operand(const Cpu& cpu) {
  if constexpr (std::is_same_v<Key, Word>) {
    return cpu.get<Word, C>();  // A negative one is out of any range.
  } else {
    return vm::quick_index(cpu.get<Key, C>());
  }
}

template <class Key>
Value key_operand(const Cpu& cpu) {
  if constexpr (std::is_same_v<Key, Value>) return cpu.get<Value, C>();
  return box(cpu.get<Word, C>(), std::is_same_v<Key, Word> ? Representation::Integer : Representation::Double);
}

// The error for a null vector or a plain index past its end. Null for the odd keys, which the library judges.
template <class Element, class Key>
vm::Error* plain_index_error(const Cpu& cpu) {
  const auto* vector = cpu.get<vm::Vector<Element>*, B>();
  if (vector == nullptr) return vm::nullish_error(Value::null());
  const std::uint64_t index = index_operand<Key>(cpu);
  if (index > vm::Key::kMaxIndex) return nullptr;
  return vm::index_error(std::to_string(index), vector->elements.size());
}

template <class Element, class Key>
struct GetItem {
  static Flow run(Cpu& cpu) {
    const auto* vector = cpu.get<vm::Vector<Element>*, B>();
    const std::uint64_t index = index_operand<Key>(cpu);
    return vector != nullptr && index < vector->elements.size() ? cpu.set(vector->elements[index]) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) {
    if (vm::Error* error = plain_index_error<Element, Key>(cpu)) return raise(cpu, error);
    const Type& type = cpu.pc->data<const Type>();
    const Value element = vm::get_element(cpu.get<Value, B>(), key_operand<Key>(cpu));
    return cpu.set(unbox(vm::coerce(element, type), vm::representation_of(type)));
  }
};

// The value has been coerced to the element type, k. The int version serves for uints too.
template <class Element, class Key>
struct SetItem {
  static Flow run(Cpu& cpu) {
    auto* vector = cpu.get<vm::Vector<Element>*, B>();
    const std::uint64_t index = index_operand<Key>(cpu);
    if (vector == nullptr || index >= vector->elements.size()) return Flow::Slow;
    vector->elements[index] = cpu.get<Element, A>();
    return Flow::Next;
  }
  static Flow slow(Cpu& cpu) {
    auto* vector = cpu.get<vm::Vector<Element>*, B>();
    if (vector != nullptr && index_operand<Key>(cpu) == vector->elements.size() && !vector->is_fixed) {
      vector->elements.push_back(cpu.get<Element, A>());
    } else if (vm::Error* error = plain_index_error<Element, Key>(cpu)) {
      return raise(cpu, error);
    } else {
      const Value element = box(cpu.get<Word, A>(), vm::representation_of(cpu.pc->data<const Type>()));
      vm::set_element(vector, key_operand<Key>(cpu), element);
    }
    return Flow::Next;
  }
};

template <class Element>
struct GetWithin {
  static Flow run(Cpu& cpu) { return cpu.set(cpu.get<vm::Vector<Element>*, B>()->elements[cpu.get<Word, C>()]); }
};

template <class Element>
struct SetWithin {
  static Flow run(Cpu& cpu) {
    cpu.get<vm::Vector<Element>*, B>()->elements[cpu.get<Word, C>()] = cpu.get<Element, A>();
    return Flow::Next;
  }
};

// Null unless it is a plain Object, as a map with whole keys is.
inline vm::Object* as_plain_map(Value object) {
  const bool is_plain = object.is_cell() && object.as()->shape->vtable == vm::runtime().shapes.object->vtable;
  return is_plain ? object.as<vm::Object>() : nullptr;
}

struct HasElement {
  static Flow run(Cpu& cpu) {
    Value element;
    const bool is_found = vm::try_get_index(cpu.get<Value, C>(), vm::quick_index(cpu.get<Value, B>()), element);
    return is_found ? cpu.set(Value::boolean(true)) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) {
    const std::uint64_t index = vm::quick_index(cpu.get<Value, B>());
    if (vm::Object* map = as_plain_map(cpu.get<Value, C>()); map != nullptr && index <= vm::Key::kMaxIndex) {
      return cpu.set(Value::boolean(map->find_dynamic(vm::Key::index(index)) != nullptr));
    }
    return cpu.set(Value::boolean(vm::has_element(cpu.get<Value, C>(), cpu.get<Value, B>())));
  }
};

// `Holder` is vm::Array, or Value where the object's class is not known.
template <class Holder, class Key>
struct GetElement {
  static Flow run(Cpu& cpu) {
    const auto object = cpu.get<Value, B>();
    Value element;
    const bool is_found =
        std::is_same_v<Holder, Value>
            ? vm::try_get_index(object, index_operand<Key>(cpu), element)
            : !object.is_null() && vm::try_get_index(*object.as<vm::Array>(), index_operand<Key>(cpu), element);
    return is_found ? cpu.set(element) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) {
    if (cpu.get<Value, B>().is_nullish()) return NullCheck::slow(cpu);
    const std::uint64_t index = index_operand<Key>(cpu);
    if (vm::Object* map = as_plain_map(cpu.get<Value, B>()); map != nullptr && index <= vm::Key::kMaxIndex) {
      const Value* own = map->find_dynamic(vm::Key::index(index));
      const Value element = own != nullptr ? *own : vm::find_inherited(map->prototype(), vm::Key::index(index));
      return cpu.set(element.is_hole() ? Value::undefined() : element);
    }
    return cpu.set(vm::get_element(cpu.get<Value, B>(), cpu.pc->data<Site>().name(), key_operand<Key>(cpu)));
  }
};

template <class Holder, class Key>
struct SetElement {
  static Flow run(Cpu& cpu) {
    const auto object = cpu.get<Value, B>();
    const auto element = cpu.get<Value, A>();
    const bool is_set =
        std::is_same_v<Holder, Value>
            ? vm::try_set_index(object, index_operand<Key>(cpu), element)
            : !object.is_null() && vm::try_set_index(*object.as<vm::Array>(), index_operand<Key>(cpu), element);
    return is_set ? Flow::Next : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) {
    if (cpu.get<Value, B>().is_nullish()) return NullCheck::slow(cpu);
    const Site& site = cpu.pc->data<Site>();
    vm::set_element(cpu.get<Value, B>(), site.name(), key_operand<Key>(cpu), cpu.get<Value, A>(), site.initializer());
    return Flow::Next;
  }
};

// The value has been coerced to the element type.
template <class Element>
struct PushItem {
  static Flow run(Cpu& cpu) {
    auto* vector = cpu.get<vm::Vector<Element>*, B>();
    if (vector == nullptr || vector->is_fixed || !vector->elements.has_room()) return Flow::Slow;
    vector->elements.push_into_room(cpu.get<Element, C>());
    return cpu.set(vector->elements.size());
  }
  static Flow slow(Cpu& cpu) {
    const auto vector = cpu.get<Value, B>();
    if (vector.is_null()) return NullCheck::slow(cpu);
    const Value element = box(cpu.get<Word, C>(), vm::representation_of(cpu.pc->data<const Type>()));
    return cpu.set(vm::to_uint32(vm::invoke(*cpu.get<Routine*, X>(), vector, {&element, 1})));
  }
};

inline bool has_own_method(const Cpu& cpu, const vm::Array* array) {
  return array != nullptr && array->shape->methods[cpu.pc->k] == cpu.get<Routine*, X>();
}

inline Flow call_array_method(Cpu& cpu, Args args) {
  const auto array = cpu.get<Value, B>();
  if (array.is_null()) return NullCheck::slow(cpu);
  return cpu.set(vm::to_uint32(vm::invoke(*vm::shape_of(array).methods[cpu.pc->k], array, args)));
}

struct PushArray {
  static Flow run(Cpu& cpu) {
    auto* array = cpu.get<vm::Array*, B>();
    if (!has_own_method(cpu, array) || array->length() != array->dense.size()) return Flow::Slow;
    return vm::try_set_index(*array, array->dense.size(), cpu.get<Value, C>()) ? cpu.set(array->length()) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) { return call_array_method(cpu, {reinterpret_cast<Value*>(cpu.r + cpu.pc->c), 1}); }
};

// All vectors keep their length in the same place.
template <class Holder>
struct Length : NullCheck {
  static Flow run(Cpu& cpu) {
    const auto* holder = cpu.get<Holder*, B>();
    if (holder == nullptr) return Flow::Slow;
    if constexpr (std::is_same_v<Holder, vm::String>) {
      return cpu.set(holder->length());
    } else {
      return cpu.set(holder->elements.size());
    }
  }
};

struct ArrayLength {
  static Flow run(Cpu& cpu) {
    const auto* array = cpu.get<vm::Array*, B>();
    return has_own_method(cpu, array) ? cpu.set(array->length()) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) { return call_array_method(cpu, {}); }
};

template <class Result>
struct CharCode : NullCheck {
  static Flow run(Cpu& cpu) {
    const auto* text = cpu.get<vm::String*, B>();
    if (text == nullptr) return Flow::Slow;
    const auto index = cpu.get<Word, C>();
    if (index < text->length()) return cpu.set(static_cast<Result>(text->at(index)));
    return std::is_same_v<Result, double> ? cpu.set(vm::kNaN) : cpu.set(0);
  }
};

struct CharCodeAtDouble : NullCheck {
  static Flow run(Cpu& cpu) {
    const auto* text = cpu.get<vm::String*, B>();
    if (text == nullptr) return Flow::Slow;
    const auto position = cpu.get<double, C>();
    const auto index = static_cast<Word>(std::isnan(position) ? 0 : vm::truncate(position));
    return cpu.set(index < text->length() ? static_cast<double>(text->at(index)) : vm::kNaN);
  }
};

// The strings of one Latin-1 character are made once.
inline Flow set_unit_string(Cpu& cpu, char16_t unit) {
  const auto& known = vm::runtime().unit_strings;
  return unit < known.size() && known[unit] != nullptr ? cpu.set(known[unit]) : Flow::Slow;
}

struct CharAt {
  static Flow run(Cpu& cpu) {
    const auto* text = cpu.get<vm::String*, B>();
    if (text == nullptr) return Flow::Slow;
    const auto index = cpu.get<Word, C>();
    return index < text->length() ? set_unit_string(cpu, text->at(index)) : cpu.set(vm::runtime().empty_string);
  }
  static Flow slow(Cpu& cpu) {
    if (cpu.get<Value, B>().is_null()) return NullCheck::slow(cpu);
    return cpu.set(vm::String::from_unit(cpu.get<vm::String*, B>()->at(cpu.get<Word, C>())));
  }
};

struct FromCharCode {
  static Flow run(Cpu& cpu) { return set_unit_string(cpu, cpu.get<char16_t, B>()); }
  static Flow slow(Cpu& cpu) { return cpu.set(vm::String::from_unit(cpu.get<char16_t, B>())); }
};

// The object in b has the property in its cache, k.
[[gnu::always_inline]] inline bool try_get_cached(const Cpu& cpu, Value& result) {
  const auto object = cpu.get<Value, B>();
  const vm::PropertyCache::Entry* entry = cpu.pc->data<Site>().property.find(object);
  return entry != nullptr && vm::PropertyCache::try_get(*entry, *object.as<vm::Object>(), result);
}

struct GetProperty {
  [[gnu::always_inline]] static Flow run(Cpu& cpu) {
    Value result;
    return try_get_cached(cpu, result) ? cpu.set(result) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu);
};

// The name is the public `length`, which as a rule is that of an array or string.
struct GetLength : GetProperty {
  static Flow run(Cpu& cpu) {
    const auto object = cpu.get<Value, B>();
    const vm::Shape* shape = object.is_cell() ? object.as()->shape : nullptr;
    if (shape == nullptr) return Flow::Slow;
    if (shape == vm::runtime().shapes.array) return cpu.set(Value::unsigned_integer(object.as<vm::Array>()->length()));
    if (shape->kind == vm::Kind::String) return cpu.set(Value::unsigned_integer(object.as<vm::String>()->length()));
    return GetProperty::run(cpu);
  }
};

struct SetProperty {
  static Flow run(Cpu& cpu) {
    const auto object = cpu.get<Value, B>();
    const vm::PropertyCache::Entry* entry = cpu.pc->data<Site>().property.find(object);
    const bool is_set =
        entry != nullptr && vm::PropertyCache::try_set(*entry, *object.as<vm::Object>(), cpu.get<Value, A>());
    return is_set ? Flow::Next : Flow::Slow;
  }
  static Flow slow(Cpu& cpu);
};

struct FindGlobal {
  static Flow run(Cpu& cpu) {
    const auto global = cpu.get<Value, B>();
    const bool is_known = cpu.pc->data<Site>().search->is_known_global(global, vm::runtime().prototype_epoch);
    return is_known ? cpu.set(global) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) {
    const Site& site = cpu.pc->data<Site>();
    return cpu.set(site.search->find_global(cpu.get<Value, B>(), site.in.op != Op::FindProperty));
  }
};

}  // namespace avm2::interp::registers
