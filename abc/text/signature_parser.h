// Parses a method's header: its parameters, return type, flags and debug name.
#pragma once

#include "abc/text/context.h"

namespace avm2::abc::text {

// Every part is optional.
Method parse_signature(Context& context);

}  // namespace avm2::abc::text
