// The declarations of this folder.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_array(Declaration& array);
void declare_generic_vector(Declaration& vector);
template <class T>
void declare_vector(Declaration& vector);

}  // namespace avm2::builtins
