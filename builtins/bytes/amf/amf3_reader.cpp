// Reads AMF3.
#include "builtins/bytes/amf/amf3.h"
#include "builtins/bytes/amf/classes.h"
#include "builtins/bytes/data_stream.h"
#include "builtins/bytes/declarations.h"
#include "builtins/checks.h"
#include "builtins/collections/array/storage.h"
#include "builtins/collections/dictionary/dictionary.h"
#include "builtins/collections/vector/elements.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace amf {
namespace {

using vm::String;

template <class T>
T earlier(const vm::Buffer<T>& table, std::uint32_t index) {
  if (index >= table.size()) throw_out_of_bounds();
  return table[index];
}

vm::Key dictionary_key(Value key) {
  if (auto* text = vm::cast<String>(key)) return vm::Key::of(*text);
  auto* object = vm::cast<vm::Object>(key);
  if (object == nullptr) vm::throw_error(vm::kArgumentError, vm::ErrorCode::InvalidParameter);
  return vm::Key::object(*object);
}

bool is_known(Marker marker) {
  if (marker == Marker::Float || marker == Marker::FloatVector) return vm::runtime().types.float_ != nullptr;
  return marker <= Marker::Dictionary;
}

}  // namespace

ObjectInput& ObjectInput::create(ByteArray& source) {
  auto* input = vm::make<ObjectInput>();
  input->source = &source;
  return *input;
}

template <class T>
T& ObjectInput::remember(T* object) {
  objects_.push_back(object);
  return *object;
}

// Up to three groups of seven bits, each flagged if more follow, and then one of eight.
std::uint32_t ObjectInput::read_u29() {
  std::uint32_t number = 0;
  for (int i = 0; i < 3; ++i) {
    const auto byte = source->read<std::uint8_t>();
    number = number << 7 | (byte & 0x7fU);
    if (byte < 0x80) return number;
  }
  return number << 8 | source->read<std::uint8_t>();
}

String& ObjectInput::read_string() {
  const std::uint32_t header = read_u29();
  if ((header & kInline) == 0) return *earlier(strings_, header >> 1);
  if (header == kInline) return *String::empty();
  String& text = *String::from_utf8(as_text(source->read_bytes(header >> 1)));
  strings_.push_back(text.length() > kLongName ? &first_equal_to(text) : &text);
  return *strings_.back();
}

// One string is equal to itself at no cost, where two would be compared at each reference.
String& ObjectInput::first_equal_to(String& text) {
  if (const Value* first = long_strings_.find(vm::Key::of(text))) return *first->as<String>();
  long_strings_.add(vm::Key::of(text), &text);
  return text;
}

Value ObjectInput::start(Nesting<Unfinished>& nesting) {
  const auto marker = static_cast<Marker>(source->read<std::uint8_t>());
  if (!is_known(marker)) throw_out_of_bounds();
  switch (marker) {
    case Marker::Undefined:
      return Value::undefined();
    case Marker::Null:
      return Value::null();
    case Marker::False:
    case Marker::True:
      return Value::boolean(marker == Marker::True);
    case Marker::Integer:
      return Value::integer(static_cast<std::int32_t>(read_u29() << 3) >> 3);
    case Marker::Double:
      return Value::number(source->read<double>(order()));
    case Marker::Float:
      return Value::single(source->read<float>(order()));
    case Marker::String:
      return &read_string();
    default:
      const std::uint32_t header = read_u29();
      return (header & kInline) != 0 ? start_inline(marker, header, nesting) : earlier(objects_, header >> 1);
  }
}

Value ObjectInput::start_inline(Marker marker, std::uint32_t header, Nesting<Unfinished>& nesting) {
  const std::uint32_t count = header >> 1;
  switch (marker) {
    case Marker::XmlDocument:
    case Marker::Xml:
      return &remember(new_xml(*String::from_utf8(as_text(source->read_bytes(count)))));
    case Marker::Date:
      return &remember(new_date(source->read<double>(order())));
    case Marker::Array:
      return nesting.open(start_array(count));
    case Marker::ByteArray:
      return &remember(ByteArray::create(source->read_bytes(count)));
    case Marker::IntVector:
      return read_numbers<std::int32_t>(count);
    case Marker::UintVector:
      return read_numbers<std::uint32_t>(count);
    case Marker::NumberVector:
      return read_numbers<double>(count);
    case Marker::FloatVector:
      return read_numbers<float>(count);
    case Marker::ObjectVector:
      return nesting.open(start_object_vector(count));
    case Marker::Dictionary:
      return nesting.open(start_dictionary(count));
    default:
      return start_object(header, nesting);
  }
}

bool ObjectInput::has_part(Unfinished& level) {
  if (level.next < level.members.size()) {
    level.key = level.members[level.next++];
    return true;
  }
  if (level.has_named_parts) {
    String& name = read_string();
    level.key = &name;
    if (name.length() > 0) return true;
    level.has_named_parts = false;
  }
  return level.next < level.count;
}

void ObjectInput::store(Unfinished& level, Value part) {
  if (level.marker == Marker::Object) return restore_property(level.value, *level.key.as<String>(), part);
  vm::Object& object = *level.value.as<vm::Object>();
  if (level.has_named_parts) {
    object.behavior().set_key(object, vm::Key::of(*level.key.as<String>()), part);
  } else if (level.marker == Marker::Array) {
    arrays::store(static_cast<vm::Array&>(object), level.next++, part);
  } else if (level.marker == Marker::ObjectVector) {
    object.behavior().set_key(object, vm::Key::index(level.next++), part);
  } else if (level.next++ % 2 == 0) {
    level.key = part;
  } else {
    object.behavior().set_key(object, dictionary_key(level.key), part);
  }
}

Value ObjectInput::finish(const Unfinished& level) {
  if (level.is_fixed) vm::set_property(level.value, vm::public_name("fixed"), Value::boolean(true));
  return level.value;
}

ObjectInput::Unfinished ObjectInput::start_array(std::uint32_t count) {
  source->require(count);
  return {.value = &remember(vm::Array::create()), .marker = Marker::Array, .has_named_parts = true, .count = count};
}

ObjectInput::KnownClass ObjectInput::read_class(std::uint32_t header) {
  if ((header & kInlineTraits) == 0) return earlier(classes_, header >> 2);
  String& alias = read_string();
  KnownClass known{&class_of_alias(alias),
                   {.is_dynamic = (header & kDynamic) != 0, .is_external = (header & kExternal) != 0}};
  if (known.traits.is_external && !is_externalizable(known.type->instance_type())) {
    vm::throw_error(vm::kArgumentError, vm::ErrorCode::NotExternalizable, {alias.utf8()});
  }
  for (std::uint32_t i = 0; i < header >> kMemberCountShift; ++i) known.traits.members.push_back(&read_string());
  classes_.push_back(known);
  return known;
}

Value ObjectInput::start_object(std::uint32_t header, Nesting<Unfinished>& nesting) {
  const auto [type, traits] = read_class(header);
  const Value object = vm::construct(type, {});
  objects_.push_back(object);
  if (traits.is_external) {
    const Value input = this;
    vm::call_property(object, vm::public_name("readExternal"), {&input, 1});
    return object;
  }
  return nesting.open({.value = object, .has_named_parts = traits.is_dynamic, .members = traits.members});
}

ObjectInput::Unfinished ObjectInput::start_dictionary(std::uint32_t count) {
  source->require(count);
  Dictionary& dictionary = remember(vm::make<Dictionary>());
  dictionary.has_weak_keys = source->read<std::uint8_t>() != 0;
  return {.value = &dictionary, .marker = Marker::Dictionary, .count = 2 * count};
}

template <class T>
Value ObjectInput::read_numbers(std::uint32_t count) {
  auto& vector = remember(vm::make<vm::Vector<T>>());
  vector.is_fixed = source->read<std::uint8_t>() != 0;
  source->require(count * sizeof(T));
  vector.elements.resize(count);
  for (T& element : vector.elements) element = source->read<T>(order());
  return &vector;
}

// It grows as the elements arrive: nested vectors could each claim all the bytes that are left.
ObjectInput::Unfinished ObjectInput::start_object_vector(std::uint32_t count) {
  const bool is_fixed = source->read<std::uint8_t>() != 0;
  String& alias = read_string();
  source->require(count);
  const Value element_class = alias.equals("*") ? nullptr : &class_of_alias(alias);
  vm::ClassObject& type = vm::apply_type(&vm::builtin_class(vectors::kGeneric), {&element_class, 1});
  vm::Object& vector = remember(vm::construct(&type, {}).as<vm::Object>());
  return {.value = &vector, .marker = Marker::ObjectVector, .is_fixed = is_fixed, .count = count};
}

}  // namespace amf

void declare_object_input(Declaration& input) {
  input.is_final();
  input.instances<amf::ObjectInput>();
  input.implements(kDataInput);
  input.native_class().construct = &refuse_instantiation;
  add_stream_settings(input);
  add_input_members(input);
}

}  // namespace avm2::builtins
