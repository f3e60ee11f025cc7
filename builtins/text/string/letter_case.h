// Upper and lower case, one code unit at a time. A string that would not change is returned as it is.
#pragma once

#include "vm/text/string.h"

namespace avm2::builtins {

char16_t upper_case_of(char16_t unit);
char16_t lower_case_of(char16_t unit);

vm::String* to_upper_case(vm::String& text);
vm::String* to_lower_case(vm::String& text);

}  // namespace avm2::builtins
