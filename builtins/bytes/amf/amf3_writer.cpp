// Writes AMF3.
#include <cmath>

#include "builtins/bytes/amf/amf3.h"
#include "builtins/bytes/amf/classes.h"
#include "builtins/bytes/data_stream.h"
#include "builtins/bytes/declarations.h"
#include "builtins/checks.h"
#include "builtins/collections/dictionary/dictionary.h"
#include "builtins/collections/sequence.h"
#include "builtins/collections/vector/elements.h"
#include "builtins/text/surrogates.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace amf {
namespace {

using vm::Key;
using vm::Kind;
using vm::Object;
using vm::String;

constexpr std::uint32_t kU29Limit = 1U << 29;
constexpr std::int32_t kIntegerLimit = 1 << 28;
// The bits that avmshell has for the constant NaN, and for the time of an invalid Date.
constexpr std::uint64_t kNan = 0xfff8'0000'0000'0000;
constexpr std::uint64_t kNoTime = 0x7fff'ffff'e000'0000;

std::uint64_t bits_of(double number, std::uint64_t nan = kNan) {
  return std::isnan(number) ? nan : std::bit_cast<std::uint64_t>(number);
}

[[noreturn]] void throw_unwritable() { vm::throw_error(vm::kArgumentError, vm::ErrorCode::InvalidParameter); }

Marker marker_of(Value value) {
  if (value.is_null()) return Marker::Null;
  if (value.is_boolean()) return value.as_boolean() ? Marker::True : Marker::False;
  if (value.is_float()) return Marker::Float;
  if (!value.is_cell()) return Marker::Undefined;
  switch (value.as()->shape->kind) {
    case Kind::Namespace:
      throw_unwritable();
    case Kind::Function:
      return Marker::Undefined;
    case Kind::String:
      return Marker::String;
    case Kind::Date:
      return Marker::Date;
    case Kind::Array:
      return Marker::Array;
    case Kind::Xml:
      return Marker::Xml;
    case Kind::ByteArray:
      return Marker::ByteArray;
    case Kind::VectorInt:
      return Marker::IntVector;
    case Kind::VectorUint:
      return Marker::UintVector;
    case Kind::VectorNumber:
      return Marker::NumberVector;
    case Kind::VectorFloat:
      return Marker::FloatVector;
    case Kind::VectorObject:
      return Marker::ObjectVector;
    case Kind::Dictionary:
      return Marker::Dictionary;
    default:
      return Marker::Object;
  }
}

void write_dynamic_property(PropertyOutput& self, String* name, Value value) {
  self.output->write_property(non_null(name, "name"), value);
}

}  // namespace

ObjectOutput& ObjectOutput::create(ByteArray& destination) {
  auto* output = vm::make<ObjectOutput>();
  output->source = &destination;
  return *output;
}

// Up to three groups of seven bits, each flagged if more follow, and then one of eight.
void ObjectOutput::write_u29(std::uint64_t number) {
  if (number >= kU29Limit) throw_out_of_bounds();
  const int last_bits = number >> 21 != 0 ? 8 : 7;
  for (int shift = last_bits + 14; shift >= last_bits; shift -= 7) {
    if (number >> shift != 0 || last_bits == 8) source->write(static_cast<std::uint8_t>(number >> shift | 0x80));
  }
  source->write(static_cast<std::uint8_t>(number & ((1U << last_bits) - 1)));
}

void ObjectOutput::write_counted(Bytes bytes) {
  write_count(bytes.size());
  source->write_bytes(bytes);
}

bool ObjectOutput::write_if_known(References& references, Key key) {
  if (const Value* index = references.indices.find(key)) {
    write_u29(std::uint64_t{vm::to_uint32(*index)} << 1);
    return true;
  }
  references.indices.add(key, Value::unsigned_integer(references.count++));
  return false;
}

void ObjectOutput::write_number(double number) {
  const Value value = Value::number(number);
  if (value.is_int() && value.as_int() >= -kIntegerLimit && value.as_int() < kIntegerLimit) {
    source->write(Marker::Integer);
    write_u29(static_cast<std::uint32_t>(value.as_int()) % kU29Limit);
  } else {
    source->write(Marker::Double);
    source->write(bits_of(number), order());
  }
}

void ObjectOutput::write_string(String& text) {
  if (text.length() == 0 || !write_if_known(strings_, Key::of(text))) write_counted(as_bytes(well_formed_utf8(text)));
}

void ObjectOutput::write_property(String& name, Value value) {
  write_string(name);
  write_value(value);
}

void ObjectOutput::start(Value value, Nesting<Unfinished>& nesting) {
  if (value.is_number()) return write_number(value.as_number());
  const Marker marker = marker_of(value);
  source->write(marker);
  if (marker == Marker::String) {
    write_string(*value.as<String>());
  } else if (marker == Marker::Float) {
    source->write(value.as_float(), order());
  } else if (marker > Marker::String && !write_if_known(objects_, Key::object(*value.as()))) {
    start_inline(marker, *value.as<Object>(), nesting);
  }
}

void ObjectOutput::start_inline(Marker marker, Object& object, Nesting<Unfinished>& nesting) {
  switch (marker) {
    case Marker::Date:
      write_count(0);
      return source->write(bits_of(time_of(object), kNoTime), order());
    case Marker::Array:
      nesting.open(start_array(static_cast<vm::Array&>(object)));
      return;
    case Marker::Xml:
      return write_counted(as_bytes(vm::escape_xml_element(&object)->utf8()));
    case Marker::ByteArray:
      return write_counted(static_cast<ByteArray&>(object).bytes.span());
    case Marker::IntVector:
      return write_numbers<std::int32_t>(object);
    case Marker::UintVector:
      return write_numbers<std::uint32_t>(object);
    case Marker::NumberVector:
      return write_numbers<double>(object);
    case Marker::FloatVector:
      return write_numbers<float>(object);
    case Marker::ObjectVector:
      nesting.open(start_object_vector(static_cast<vm::ObjectVector&>(object)));
      return;
    case Marker::Dictionary:
      nesting.open(start_dictionary(object));
      return;
    default:
      nesting.open(start_object(object));
  }
}

Value ObjectOutput::next_part(Unfinished& level) {
  Object& object = *level.object;
  if (level.next < level.members.size()) return vm::get_property(&object, vm::Name::of(*level.members[level.next++]));
  if (level.has_named_parts) {
    if (const Value part = next_named_part(level); !part.is_hole()) return part;
    write_string(*String::empty());
    level.has_named_parts = false;
  }
  if (level.next >= level.count) return Value::hole();
  const std::uint32_t index = level.next++;
  if (object.shape->kind == Kind::Array) return sequences::element(object, index);
  if (object.shape->kind == Kind::Dictionary) return level.pairs[index];
  return vectors::element_at(static_cast<vm::ObjectVector&>(object), index);
}

Value ObjectOutput::next_named_part(Unfinished& level) {
  if (level.object->shape->kind != Kind::Array && level.cursor == 0 && !property_writer().is_null()) {
    auto* output = vm::make<PropertyOutput>();
    output->output = this;
    vm::call_property(property_writer(), vm::public_name("writeDynamicProperties"),
                      std::array<Value, 2>{level.object, output});
    return Value::hole();
  }
  const auto [name, value] = next_property(*level.object, level.cursor);
  if (name != nullptr) write_string(*name);
  return value;
}

// The elements before the first hole or function go by position; all else goes before them, by name.
ObjectOutput::Unfinished ObjectOutput::start_array(vm::Array& array) {
  const Value* end = std::find_if(array.dense.begin(), array.dense.end(),
                                  [](Value item) { return item.is_hole() || vm::cast<vm::Function>(item) != nullptr; });
  const auto count = static_cast<std::uint32_t>(end - array.dense.begin());
  write_count(count);
  return {.object = &array, .count = count, .cursor = count, .has_named_parts = true};
}

Traits ObjectOutput::write_class(const Object& object) {
  const vm::Type& type = object.type();
  if (const Value* index = class_indices_.find(Key::index(type.id))) {
    write_u29(std::uint64_t{vm::to_uint32(*index)} << 2 | kInline);
    return classes_[vm::to_uint32(*index)];
  }
  String& alias = alias_of(type);
  Traits traits{.is_dynamic = has_properties(object), .is_external = is_externalizable(type)};
  if (traits.is_external && alias.length() == 0) throw_unwritable();
  if (!traits.is_external) traits.members = sealed_members(type);
  class_indices_.add(Key::index(type.id), Value::unsigned_integer(classes_.size()));
  classes_.push_back(traits);
  write_u29(kInline | kInlineTraits | (traits.is_external ? kExternal : 0) | (traits.is_dynamic ? kDynamic : 0) |
            std::uint64_t{traits.members.size()} << kMemberCountShift);
  write_string(alias);
  for (String* name : traits.members) write_string(*name);
  return traits;
}

ObjectOutput::Unfinished ObjectOutput::start_object(Object& object) {
  const Traits traits = write_class(object);
  if (!traits.is_external) return {.object = &object, .members = traits.members, .has_named_parts = traits.is_dynamic};
  const Value output = this;
  vm::call_property(&object, vm::public_name("writeExternal"), {&output, 1});
  return {.object = &object};
}

// From a copy, since the count goes first and writing may run code that changes the dictionary.
ObjectOutput::Unfinished ObjectOutput::start_dictionary(Object& object) {
  const vm::Behavior& behavior = object.behavior();
  vm::Buffer<Value> pairs;
  for (std::uint32_t cursor = behavior.next(object, 0); cursor != 0; cursor = behavior.next(object, cursor)) {
    const Value key = behavior.name_at(object, cursor);
    pairs.push_back(key.is_cell() ? key : vm::to_string(key));
    pairs.push_back(behavior.value_at(object, cursor));
  }
  write_count(pairs.size() / 2);
  source->write(static_cast<Dictionary&>(object).has_weak_keys);
  return {.object = &object, .pairs = pairs, .count = pairs.size()};
}

ObjectOutput::Unfinished ObjectOutput::start_object_vector(vm::ObjectVector& vector) {
  write_count(vector.elements.size());
  source->write(vector.is_fixed);
  const vm::Type* element = vector.type().element;
  write_string(alias_of(element == vm::runtime().types.any ? *vm::runtime().types.object : *element));
  return {.object = &vector, .count = vector.elements.size()};
}

template <class T>
void ObjectOutput::write_numbers(Object& object) {
  const auto& vector = static_cast<vm::Vector<T>&>(object);
  write_count(vector.elements.size());
  source->write(vector.is_fixed);
  for (const T element : vector.elements) {
    if constexpr (std::is_same_v<T, double>) {
      source->write(bits_of(element), order());
    } else {
      source->write(element, order());
    }
  }
}

}  // namespace amf

void declare_object_output(Declaration& output) {
  output.is_final();
  output.instances<amf::ObjectOutput>();
  output.implements(kDataOutput);
  output.native_class().construct = &refuse_instantiation;
  add_stream_settings(output);
  add_output_members(output);
}

void declare_dynamic_property_output(Declaration& output) {
  output.is_final();
  output.instances<amf::PropertyOutput>();
  output.implements(amf::kPropertyOutput);
  output.native_class().construct = &refuse_instantiation;
  output.method<&amf::write_dynamic_property>("writeDynamicProperty");
}

}  // namespace avm2::builtins
