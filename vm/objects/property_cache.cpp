#include "vm/objects/property_cache.h"

#include "vm/objects/properties.h"

namespace avm2::vm {
namespace {

using verifier::Binding;
using verifier::BindingKind;
using Access = PropertyCache::Access;

constexpr Value kAbsent = Value::undefined();

Access slot_access(Representation representation) {
  if (representation == Representation::Boxed) return Access::BoxedSlot;
  return representation == Representation::Double ? Access::DoubleSlot : Access::IntegerSlot;
}

}  // namespace

PropertyCache::Entry& PropertyCache::make_entry(Shape& shape, Access access, std::uint32_t offset) {
  auto* entry = first_.shape == nullptr ? &first_ : const_cast<Entry*>(find(&shape));
  if (entry == nullptr) {
    if (more_ == nullptr) more_end_ = more_ = create_array<Entry>(kMoreEntries);
    entry = more_end_ != more_ + kMoreEntries ? more_end_++ : &more_[next_victim_++ % kMoreEntries];
    // The newest shape goes first: objects that have outgrown a shape do not return to it.
    *entry = first_;
    entry = &first_;
  }
  shape.is_cached = true;
  *entry = {.shape = &shape, .access = access, .offset = offset};
  return *entry;
}

bool PropertyCache::is_plain_key_of(const Shape& shape) const {
  return name_.is_dynamic() && !name_.text->as_index() && !shape.vtable->layout->behavior->quirks().answers_names;
}

const PropertyCache::Entry* PropertyCache::learn_declared(Shape& shape, Binding binding, bool for_writing) {
  if (for_writing ? binding.kind == BindingKind::Var : binding.is_slot()) {
    const Layout::Slot& slot = shape.vtable->layout->slots[binding.index];
    Entry& entry = make_entry(shape, slot_access(slot.representation), slot.offset);
    entry.type = slot.type;
    return &entry;
  }
  const bool is_method = !for_writing && binding.kind == BindingKind::Method;
  if (!is_method && !(for_writing ? binding.has_setter() : binding.has_getter())) return nullptr;
  Entry& entry = make_entry(shape, is_method ? Access::Method : Access::Accessor);
  entry.routine = shape.methods[binding.index + (for_writing ? 1 : 0)];
  return &entry;
}

const PropertyCache::Entry* PropertyCache::learn_undeclared(Value object, Shape& shape) {
  if (!is_plain_key_of(shape)) return nullptr;
  const Key key = Key::of(*name_.text);
  const std::uint32_t values_offset = shape.vtable->layout->values_offset;
  if (const Value* own = values_offset != 0 ? object.as<Object>()->find_dynamic(key) : nullptr) {
    Entry& entry = make_entry(shape, Access::Dynamic, values_offset);
    entry.index = own - object.as<Object>()->dynamic_values();
    return &entry;
  }
  if (shape.is_own && !shape.is_prototype) return nullptr;

  const Value* value = nullptr;
  for (Object* link = shape.prototype; link != nullptr && value == nullptr; link = link->prototype()) {
    const bool is_array_length = link->shape->kind == Kind::Array && name_.text->equals("length");
    if (is_array_length || !is_plain_key_of(*link->shape)) return nullptr;
    value = link->find_dynamic(key);
  }
  if (value == nullptr && values_offset == 0) return nullptr;
  Entry& entry = make_entry(shape, Access::Inherited);
  entry.value = value != nullptr ? value : &kAbsent;
  entry.epoch = runtime().prototype_epoch;
  return &entry;
}

const PropertyCache::Entry* PropertyCache::entry_for_reading(Value object, bool for_call) {
  Shape& shape = shape_of(object);
  const Entry* entry = find(&shape);
  if (entry != nullptr && (entry->access != Access::Inherited || entry->epoch == runtime().prototype_epoch)) {
    return entry;
  }
  const Binding binding = for_call ? find_binding(*shape.type, name_) : find_data_binding(*shape.vtable, name_);
  return binding ? learn_declared(shape, binding, false) : learn_undeclared(object, shape);
}

namespace {

// A number or Boolean is no Object, but has inherited properties.
bool read(const PropertyCache::Entry& entry, Value object, Value& result) {
  if (entry.access != Access::Inherited) {
    return object.is_cell() && PropertyCache::try_get(entry, *object.as<Object>(), result);
  }
  result = *entry.value;
  return true;
}

}  // namespace

Value PropertyCache::get(Value object) {
  const Entry* entry = entry_for_reading(object, false);
  if (entry == nullptr) return get_property(object, name_);
  if (Value result; read(*entry, object, result)) return result;
  return entry->access == Access::Method ? Function::bind(*entry->routine, object)
                                         : invoke(*entry->routine, object, {});
}

PropertyCache::Callee PropertyCache::find_callee(Value object) {
  const Entry* entry = entry_for_reading(object, true);
  if (entry == nullptr) return {};
  if (entry->access == Access::Method) return {.method = entry->routine};
  Value callee;
  return {.function = read(*entry, object, callee) ? cast<Function>(callee) : nullptr};
}

Value PropertyCache::call(Value object, Args args) {
  const auto [method, function] = find_callee(object);
  if (method != nullptr) return invoke(*method, object, args);
  if (function == nullptr) return call_property(object, name_, args);
  return invoke(*function->routine, function->receiver_for(object), args, function);
}

void PropertyCache::learn_routine(Value object, bool is_setter) {
  Shape& shape = shape_of(object);
  learn_declared(shape, find_binding(*shape.type, name_), is_setter);
}

Value PropertyCache::constructor(Value object) {
  const Entry* entry = entry_for_reading(object, true);
  Value callee;
  const bool is_read = entry != nullptr && read(*entry, object, callee);
  if (is_read && (cast<ClassObject>(callee) != nullptr || cast<Function>(callee) != nullptr)) return callee;
  return get_constructor(object, name_);
}

void PropertyCache::set_undeclared(Object& object, Value value) {
  Shape& before = *object.shape;
  const Key key = Key::of(*name_.text);
  const bool is_new = object.find_dynamic(key) == nullptr;
  object.set_dynamic(key, value);
  const auto index = static_cast<std::uint32_t>(object.find_dynamic(key) - object.dynamic_values());
  if (is_new && (object.shape->is_own || fills_value_storage(index))) return;
  Entry& entry = make_entry(before, is_new ? Access::Add : Access::Dynamic, before.vtable->layout->values_offset);
  entry.index = index;
  entry.next_shape = object.shape;
}

void PropertyCache::set(Value object, Value value) {
  Shape& shape = shape_of(object);
  const Entry* entry = find(&shape);
  if (entry == nullptr || entry->access == Access::Add) {
    if (const Binding binding = find_data_binding(*shape.vtable, name_, initializer_)) {
      entry = learn_declared(shape, binding, true);
    } else if (shape.vtable->layout->values_offset != 0 && is_plain_key_of(shape)) {
      return set_undeclared(*object.as<Object>(), value);
    }
  }
  if (entry != nullptr && entry->access == Access::Accessor) {
    invoke(*entry->routine, object, {&value, 1});
  } else if (entry == nullptr || !try_set(*entry, *object.as<Object>(), value)) {
    set_property(object, name_, value, initializer_);
  }
}

}  // namespace avm2::vm
