// Questions about members that several classes ask.
#pragma once

#include <string_view>

#include "verifier/module.h"
#include "vm/objects/name.h"

namespace avm2::builtins {

// As vm::public_name, but in the AS3 namespace.
vm::Name as3_name(std::string_view literal);

// Whether it is marked [Transient], which keeps it out of JSON and AMF.
bool is_transient(const verifier::Module& module, const abc::Trait& trait);

}  // namespace avm2::builtins
