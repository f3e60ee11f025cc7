// What happens when a program uses a class or function of Flash's that the library lacks.
#pragma once

#include "vm/objects/class.h"

namespace avm2::vm {

// A ReferenceError #1065 that names what the placeholder stands for.
[[noreturn]] void throw_missing(const verifier::Module& placeholder);

// The code of each of a placeholder's methods.
Word refuse_placeholder_call(const Word* words, std::uint32_t count);

// Of a placeholder's class object. It cannot tell a static that Flash has from one that Flash lacks, so it refuses
// both.
const Behavior& placeholder_behavior();

// The global object of the placeholder for a name that nothing defines. Null if Flash has no such name either.
Object* find_placeholder(const Name& name);

}  // namespace avm2::vm
