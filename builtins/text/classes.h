// The declarations of this folder, for its table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_number(Declaration& number);
void declare_int(Declaration& number);
void declare_uint(Declaration& number);
void declare_parse_int(Declaration& function);
void declare_parse_float(Declaration& function);

void declare_string(Declaration& string);

}  // namespace avm2::builtins
