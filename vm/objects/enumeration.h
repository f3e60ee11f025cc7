// The instructions behind `for in` and `for each`.
#pragma once

#include <cstdint>

#include "vm/value.h"

namespace avm2::vm {

// hasnext: the next cursor among the value's own properties, or 0.
std::int32_t next_cursor(Value object, std::int32_t cursor);
// hasnext2: moves on to the prototype when an object has no more. At the end, `object` is null.
bool advance(Value& object, std::int32_t& cursor);

Value name_at(Value object, std::int32_t cursor);
Value value_at(Value object, std::int32_t cursor);

}  // namespace avm2::vm
