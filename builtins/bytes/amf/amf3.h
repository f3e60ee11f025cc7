// Action Message Format 3. The reader and the writer are ActionScript objects, since an IExternalizable may keep the
// stream that it is given.
#pragma once

#include <cstdint>

#include "builtins/bytes/byte_array.h"
#include "builtins/key_map.h"
#include "builtins/native.h"
#include "builtins/nesting.h"
#include "vm/objects/array.h"

namespace avm2::builtins::amf {

enum class Marker : std::uint8_t {
  Undefined,
  Null,
  False,
  True,
  Integer,
  Double,
  String,
  XmlDocument,
  Date,
  Array,
  Object,
  Xml,
  ByteArray,
  IntVector,
  UintVector,
  NumberVector,
  ObjectVector,
  Dictionary,
  // These two are known only once a file with floats is loaded. The two between them are float4's.
  FloatVector,
  Float = 21,
};

// The low bits of the number that follows most markers. The rest is a count or, without kInline, an earlier index.
inline constexpr std::uint32_t kInline = 1;
inline constexpr std::uint32_t kInlineTraits = 2;
inline constexpr std::uint32_t kExternal = 4;
inline constexpr std::uint32_t kDynamic = 8;
inline constexpr int kMemberCountShift = 4;

// The description of a class, which a message holds once.
struct Traits {
  vm::Buffer<vm::String*> members;
  bool is_dynamic = false;
  bool is_external = false;
};

// Throws EOFError #2030 for a count that the input is too short for, RangeError #2006 for an unknown marker or
// reference, and Error #1023 for nesting deeper than kMaxNesting.
class ObjectInput : public BorrowedStream {
 public:
  static constexpr ClassName kClass{"flash.utils", "ObjectInput"};

  static ObjectInput& create(ByteArray& source);

  Value read_value() { return read_nested<Unfinished>(*this); }

  // A value with parts: first the members that its class lists, then any that come with names, then the elements.
  struct Unfinished {
    Value value;  // An alias may be that of a primitive's class.
    Marker marker = Marker::Object;
    bool has_named_parts = false;  // Until their end has been read.
    bool is_fixed = false;
    vm::Buffer<vm::String*> members;
    std::uint32_t count = 0;    // Of elements, or of a dictionary's keys and values together.
    std::uint32_t next = 0;     // Among the members or the elements.
    Value key = Value::hole();  // The name of the part that is being read, or a dictionary's latest key.
  };

  // For read_nested.
  Value start(Nesting<Unfinished>& nesting);
  bool has_part(Unfinished& level);
  static void store(Unfinished& level, Value part);
  static Value finish(const Unfinished& level);

 private:
  struct KnownClass {
    vm::ClassObject* type = nullptr;
    Traits traits;
  };

  std::uint32_t read_u29();
  vm::String& read_string();
  vm::String& first_equal_to(vm::String& text);
  Value start_inline(Marker marker, std::uint32_t header, Nesting<Unfinished>& nesting);
  Value start_object(std::uint32_t header, Nesting<Unfinished>& nesting);
  KnownClass read_class(std::uint32_t header);
  Unfinished start_array(std::uint32_t count);
  Unfinished start_dictionary(std::uint32_t count);
  Unfinished start_object_vector(std::uint32_t count);
  template <class T>
  Value read_numbers(std::uint32_t count);
  template <class T>
  T& remember(T* object);

  vm::Buffer<vm::String*> strings_;
  KeyMap long_strings_;
  vm::Buffer<Value> objects_;
  vm::Buffer<KnownClass> classes_;
};

class ObjectOutput : public BorrowedStream {
 public:
  static constexpr ClassName kClass{"flash.utils", "ObjectOutput"};

  static ObjectOutput& create(ByteArray& destination);

  void write_value(Value value) { write_nested<Unfinished>(*this, value); }
  void write_property(vm::String& name, Value value);

  // A value with parts: first the members that its class lists, then any that go with names, then the elements.
  struct Unfinished {
    vm::Object* object = nullptr;
    vm::Buffer<vm::String*> members;
    vm::Buffer<Value> pairs;       // A dictionary's keys and values, which are its elements.
    std::uint32_t count = 0;       // Of elements.
    std::uint32_t next = 0;        // Among the members or the elements.
    std::uint32_t cursor = 0;      // Among the named parts.
    bool has_named_parts = false;  // Until their end has been written.
  };

  // For write_nested.
  void start(Value value, Nesting<Unfinished>& nesting);
  Value next_part(Unfinished& level);

 private:
  // Numbers things in the order of their first appearance.
  struct References {
    KeyMap indices;
    std::uint32_t count = 0;
  };

  void write_u29(std::uint64_t number);
  void write_count(std::uint64_t count) { write_u29(count << 1 | kInline); }
  void write_counted(Bytes bytes);
  bool write_if_known(References& references, vm::Key key);
  void write_number(double number);
  void write_string(vm::String& text);
  void start_inline(Marker marker, vm::Object& object, Nesting<Unfinished>& nesting);
  Unfinished start_array(vm::Array& array);
  Unfinished start_object(vm::Object& object);
  Traits write_class(const vm::Object& object);
  Value next_named_part(Unfinished& level);
  Unfinished start_dictionary(vm::Object& object);
  Unfinished start_object_vector(vm::ObjectVector& vector);
  template <class T>
  void write_numbers(vm::Object& object);

  References strings_;
  References objects_;
  KeyMap class_indices_;  // By Type::id.
  vm::Buffer<Traits> classes_;
};

// What a dynamicPropertyWriter writes to.
struct PropertyOutput : vm::Object {
  static constexpr ClassName kClass{"flash.net", "DynamicPropertyOutput"};

  ObjectOutput* output = nullptr;
};

}  // namespace avm2::builtins::amf
