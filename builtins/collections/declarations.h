// The declarations that this folder's table of contents lists.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_array(Declaration& array);
void declare_generic_vector(Declaration& vector);
template <class T>
void declare_vector(Declaration& vector);
template <class T>
void declare_vector_alias(Declaration& alias);  // Flash's own name for the class, which some compilers let through.

void declare_dictionary(Declaration& dictionary);
void declare_proxy(Declaration& proxy);
void declare_flash_proxy(Declaration& flash_proxy);

}  // namespace avm2::builtins
