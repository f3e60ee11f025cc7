// Numbers to and from text, as Flash does it.
#pragma once

#include "vm/string.h"

namespace avm2::vm {

String* number_to_string(double number);
// `Number(text)`.
double string_to_number(const String& text);

}  // namespace avm2::vm
