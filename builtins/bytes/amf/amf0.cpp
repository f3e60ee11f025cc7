// Reads and writes AMF0.
#include "builtins/bytes/amf/amf0.h"

#include <limits>

#include "builtins/bytes/amf/amf3.h"
#include "builtins/bytes/amf/classes.h"
#include "builtins/nesting.h"
#include "builtins/text/surrogates.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"

namespace avm2::builtins::amf {
namespace {

using vm::Kind;
using vm::Object;
using vm::String;

enum class Tag : std::uint8_t {
  Number = 0,
  Boolean = 1,
  String = 2,
  Object = 3,
  Null = 5,
  Undefined = 6,
  Reference = 7,
  NamedArray = 8,
  End = 9,
  StrictArray = 10,
  Date = 11,
  LongString = 12,
  Unsupported = 13,
  Xml = 15,
  TypedObject = 16,
  Amf3 = 17,
};

using Short = std::uint16_t;
using Long = std::uint32_t;

class Reader {
 public:
  // An object or array whose end is still to come.
  struct Unfinished {
    Value value;
    Tag tag = Tag::Object;
    Long length = 0;
    Long next = 0;           // Of a strict array.
    String* name = nullptr;  // Of the property that is being read.
  };

  explicit Reader(ByteArray& source) : source_(source) {}

  Value start(Nesting<Unfinished>& nesting) {
    switch (const auto tag = source_.read<Tag>()) {
      case Tag::Number:
        return Value::number(source_.read<double>());
      case Tag::Boolean:
        return Value::boolean(source_.read<std::uint8_t>() != 0);
      case Tag::String:
        return &read_text<Short>();
      case Tag::LongString:
        return &read_text<Long>();
      case Tag::Null:
        return Value::null();
      case Tag::Undefined:
      case Tag::Unsupported:
        return Value::undefined();
      default:
        return start_composite(tag, nesting);
    }
  }

  bool has_part(Unfinished& level) {
    if (level.tag == Tag::StrictArray) return level.next < level.length;
    level.name = &read_text<Short>();
    if (level.name->length() > 0) return true;
    if (source_.read<Tag>() != Tag::End) throw_out_of_bounds();
    return false;
  }

  static void store(Unfinished& level, Value part) {
    if (level.tag == Tag::Object) return restore_property(level.value, *level.name, part);
    Object& array = *level.value.as<Object>();
    const vm::Key key = level.tag == Tag::StrictArray ? vm::Key::index(level.next++) : vm::Key::of(*level.name);
    array.behavior().set_key(array, key, part);
  }

  static Value finish(const Unfinished& level) {
    if (level.tag == Tag::NamedArray) {
      vm::Array& array = *level.value.as<vm::Array>();
      array.sparse_length = std::max(array.sparse_length, level.length);
    }
    return level.value;
  }

 private:
  Value start_composite(Tag tag, Nesting<Unfinished>& nesting) {
    switch (tag) {
      case Tag::Object:
        return nesting.open({remember(vm::new_object())});
      case Tag::TypedObject:
        return nesting.open({remember(vm::construct(&class_of_alias(read_text<Short>()), {}))});
      case Tag::Reference:
        return read_reference();
      case Tag::NamedArray:
      case Tag::StrictArray:
        return nesting.open(start_array(tag));
      case Tag::Date:
        return read_date();
      case Tag::Xml:
        return new_xml(read_text<Long>());
      case Tag::Amf3:
        if (amf3_ == nullptr) amf3_ = &ObjectInput::create(source_);
        return amf3_->read_value();
      default:
        throw_out_of_bounds();
    }
  }

  template <class Length>
  String& read_text() {
    return *String::from_utf8(as_text(source_.read_bytes(source_.read<Length>())));
  }

  Value remember(Value object) {
    objects_.push_back(object);
    return object;
  }

  Value read_reference() {
    const auto index = source_.read<Short>();
    if (index >= objects_.size()) throw_out_of_bounds();
    return objects_[index];
  }

  Unfinished start_array(Tag tag) {
    const auto length = source_.read<Long>();
    if (tag == Tag::StrictArray) source_.require(length);
    return {remember(vm::Array::create()), tag, length};
  }

  Value read_date() {
    const auto time = source_.read<double>();
    source_.read<Short>();  // A time zone, which the format reserves and nobody reads.
    return new_date(time);
  }

  ByteArray& source_;
  vm::Buffer<Value> objects_;
  ObjectInput* amf3_ = nullptr;
};

class Writer {
 public:
  // An object or array whose end is still to be written.
  struct Unfinished {
    Object* object = nullptr;
    vm::Buffer<String*> members;
    std::uint32_t next = 0;    // Among the members.
    std::uint32_t cursor = 0;  // Among the dynamic properties, which follow them.
  };

  explicit Writer(ByteArray& destination) : out_(destination) {}

  void start(Value value, Nesting<Unfinished>& nesting) {
    if (value.is_number_or_float()) {
      out_.write(Tag::Number);
      out_.write(vm::to_number(value));
    } else if (value.is_boolean()) {
      out_.write(Tag::Boolean);
      out_.write(value.as_boolean());
    } else if (value.is_cell()) {
      start_cell(value, nesting);
    } else {
      out_.write(value.is_null() ? Tag::Null : Tag::Undefined);
    }
  }

  Value next_part(Unfinished& level) {
    Property next;
    if (level.next < level.members.size()) {
      next.name = level.members[level.next++];
      next.value = vm::get_property(level.object, vm::Name::of(*next.name));
    } else if (level.object->is_dynamic() && has_properties(*level.object)) {
      next = next_property(*level.object, level.cursor);
    }
    write_text<Short>(next.name != nullptr ? next.name->utf8() : "");
    if (next.name == nullptr) out_.write(Tag::End);
    return next.value;
  }

 private:
  void start_cell(Value value, Nesting<Unfinished>& nesting) {
    switch (value.as()->shape->kind) {
      case Kind::String:
        return write_string(well_formed_utf8(*value.as<String>()));
      case Kind::Function:
        return out_.write(Tag::Undefined);
      case Kind::Date:
        out_.write(Tag::Date);
        out_.write(time_of(*value.as<Object>()));
        return out_.write(Short{0});
      case Kind::Xml:
        out_.write(Tag::Xml);
        return write_text<Long>(vm::escape_xml_element(value)->utf8());
      case Kind::Namespace:
      case Kind::ByteArray:
      case Kind::Dictionary:
      case Kind::VectorInt:
      case Kind::VectorUint:
      case Kind::VectorNumber:
      case Kind::VectorFloat:
      case Kind::VectorObject:
        return write_as_amf3(value);
      default:
        if (is_externalizable(vm::type_of(value))) return write_as_amf3(value);
        if (!write_if_known(*value.as<Object>())) nesting.open(start_object(*value.as<Object>()));
    }
  }

  template <class Length>
  void write_text(std::string_view utf8) {
    if (utf8.size() > std::numeric_limits<Length>::max()) throw_out_of_bounds();
    out_.write(static_cast<Length>(utf8.size()));
    out_.write_bytes(as_bytes(utf8));
  }

  void write_string(std::string_view utf8) {
    const bool is_long = utf8.size() > std::numeric_limits<Short>::max();
    out_.write(is_long ? Tag::LongString : Tag::String);
    return is_long ? write_text<Long>(utf8) : write_text<Short>(utf8);
  }

  void write_as_amf3(Value value) {
    out_.write(Tag::Amf3);
    if (amf3_ == nullptr) amf3_ = &ObjectOutput::create(out_);
    amf3_->write_value(value);
  }

  // An object that comes too late for a reference to reach is written again each time.
  bool write_if_known(Object& object) {
    if (const Value* index = indices_.find(vm::Key::object(object))) {
      out_.write(Tag::Reference);
      out_.write(static_cast<Short>(index->as_int()));
      return true;
    }
    if (count_ <= std::numeric_limits<Short>::max()) indices_.add(vm::Key::object(object), Value::integer(count_++));
    return false;
  }

  Unfinished start_object(Object& object) {
    if (const auto* array = vm::cast<vm::Array>(&object)) {
      out_.write(Tag::NamedArray);
      out_.write(array->length());
      return {&object};
    }
    const String& alias = alias_of(object.type());
    out_.write(alias.length() > 0 ? Tag::TypedObject : Tag::Object);
    if (alias.length() > 0) write_text<Short>(alias.utf8());
    return {&object, sealed_members(object.type())};
  }

  ByteArray& out_;
  KeyMap indices_;
  std::int32_t count_ = 0;
  ObjectOutput* amf3_ = nullptr;
};

}  // namespace

Value read_amf0(ByteArray& source) {
  Reader reader(source);
  return read_nested<Reader::Unfinished>(reader);
}

void write_amf0(ByteArray& destination, Value value) {
  Writer writer(destination);
  write_nested<Writer::Unfinished>(writer, value);
}

}  // namespace avm2::builtins::amf
