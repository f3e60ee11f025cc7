// Sealed subclasses of Array. Their instances refuse every index. Before SWF 13, push and its kin worked on them all
// the same, so those keep their elements in a second array that no index reaches.
#pragma once

#include "vm/objects/array.h"

namespace avm2::builtins::arrays {

void seal(vm::Array& array);

vm::Array& contents_of_sealed(vm::Array& array);

// That second array, or else the array itself. After changing it, copy its length to the first one's `sparse_length`.
inline vm::Array& contents_of(vm::Array& array) {
  return array.is_sparse && !array.is_dynamic() ? contents_of_sealed(array) : array;
}

}  // namespace avm2::builtins::arrays
