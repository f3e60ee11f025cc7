// What AMF knows of classes: their aliases, the members that it keeps, and the hooks by which programs take part.
#pragma once

#include "builtins/native.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins::amf {

inline constexpr ClassName kExternalizable{"flash.utils", "IExternalizable"};
inline constexpr ClassName kPropertyWriter{"flash.net", "IDynamicPropertyWriter"};
inline constexpr ClassName kPropertyOutput{"flash.net", "IDynamicPropertyOutput"};

// One byte can refer to an earlier string, so a name longer than this must not be gone through at each use.
inline constexpr std::uint32_t kLongName = 256;

vm::String& alias_of(const vm::Type& type);          // Empty if it has none.
vm::ClassObject& class_of_alias(vm::String& alias);  // Object if there is none.

bool is_externalizable(const vm::Type& type);
// The public variables and read-write accessors that are not marked [Transient]: a class's before its base's,
// and those of one class in the order of their names.
vm::Buffer<vm::String*> sealed_members(const vm::Type& type);

// ObjectEncoding.dynamicPropertyWriter.
Value property_writer();

// As Flash does, this prints an error that the assignment throws, and carries on. Only Error #1023 gets out.
void restore_property(Value object, vm::String& name, Value value);

double time_of(vm::Object& date);
vm::Object* new_date(double time);
vm::Object* new_xml(vm::String& text);

struct Property {
  vm::String* name = nullptr;
  Value value = Value::hole();
};

// Whether its dynamic properties are written.
bool has_properties(const vm::Object& object);
// The next enumerable one that AMF can hold. After the last, it has no name, and the hole as its value.
Property next_property(vm::Object& object, std::uint32_t& cursor);

}  // namespace avm2::builtins::amf
