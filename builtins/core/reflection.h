// From values to the names of their classes, and from names to definitions.
#pragma once

#include <optional>
#include <string_view>

#include "builtins/native.h"
#include "vm/objects/object.h"

namespace avm2::builtins {

// The type that reflection reports, for null and undefined too. A small whole number is an int.
const vm::Type& reflected_type(vm::Value value);

// Takes "a.b::C", "a.b.C" or "Vector.<a.b::C>". Runs the script that defines the name, if it has not run yet.
// It looks in `domain`, or else in the caller's.
std::optional<vm::Value> find_definition(std::string_view name, const verifier::AppDomain* domain = nullptr);
// The same, but throws ReferenceError #1065.
vm::Value get_definition(std::string_view name, const verifier::AppDomain* domain = nullptr);
// The same for natives that are declared to return an Object, and a Class.
ObjectValue get_definition_as_object(const vm::String& name, const verifier::AppDomain* domain = nullptr);
vm::ClassObject* get_class_by_name(vm::String* name);
// Whether find_definition() finds it. A vector of something that is no class counts, as in Flash.
bool is_defined(std::string_view name, const verifier::AppDomain& domain);
// A function or constant of the library's, even one that programs do not see.
vm::Value library_definition(const ClassName& name);

}  // namespace avm2::builtins
