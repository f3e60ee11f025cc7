// Property access by name on any value, with Flash's errors.
#pragma once

#include <cstdint>
#include <string_view>

#include "vm/calls/function.h"

namespace avm2::vm {

Value get_property(Value object, const Name& name);
// `initializer` is the running method, for `initproperty`: it may write the constants that its type declares.
void set_property(Value object, const Name& name, Value value, const verifier::Method* initializer = nullptr);
bool delete_property(Value object, const Name& name);
// With `lexical`, a function that is no dynamic property of an object gets no receiver (`callproplex`).
Value call_property(Value object, const Name& name, Args args, bool lexical = false);
// What `new object.name` constructs.
Value get_constructor(Value object, const Name& name);
Value construct_property(Value object, const Name& name, Args args);
Value get_descendants(Value object, const Name& name);
// Declared, dynamic or inherited.
bool has_property(Value object, const Name& name);

// `name` with its namespace taken from a value. Throws TypeError #1080 unless that is a namespace.
Name qualify(const Name& name, Value ns);
// `name` with its local part taken from a value, which may be a QName.
Name complete_name(const Name& name, Value local);

// `object[key]`. `name` gives the namespaces.
Value get_element(Value object, const Name& name, Value key);
void set_element(Value object, const Name& name, Value key, Value value, const verifier::Method* initializer = nullptr);
bool delete_element(Value object, const Name& name, Value key);
// `key in object`.
bool has_element(Value object, Value key);

// `base` is the table in which to look.
Value get_super(const VTable& base, Value object, const Name& name);
void set_super(const VTable& base, Value object, const Name& name, Value value);
Value call_super(const VTable& base, Value object, const Name& name, Args args);

// Throws TypeError #1008 if the name is ambiguous.
verifier::Binding find_binding(const Type& type, const Name& name);

// The same for a read, write or delete: XML hides its methods from those, and a constant is a variable to its
// initializer.
verifier::Binding find_data_binding(const VTable& vtable, const Name& name,
                                    const verifier::Method* initializer = nullptr);

// For the library: a public name that is a literal. It is interned for good.
Name public_name(std::string_view literal);
Value get_element(Value object, Value key);
void set_element(Value object, Value key, Value value);

}  // namespace avm2::vm
