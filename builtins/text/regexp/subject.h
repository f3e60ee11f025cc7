// Flash matches a copy of the subject in UTF-8, and that shows. A surrogate without its partner becomes U+FFFD, and an
// index counts a pair as one.
#pragma once

#include <cstdint>

#include "vm/text/string.h"

namespace avm2::builtins::regexp {

// Of the same length, and the same string if nothing needs replacing. A loop over a long one pays for this once.
vm::String& well_formed(vm::String& subject);

// Of a part of a well-formed text.
std::uint32_t size_in_utf8(const vm::String& text, std::uint32_t from, std::uint32_t to);

// Between an offset in code units and Flash's index, for a well-formed text. Each takes time for the distance from the
// last place that was asked for. An index past the end gives an offset past the end.
std::uint32_t index_at(const vm::String& text, std::uint32_t offset);
std::uint32_t offset_of(const vm::String& text, std::uint32_t index);

}  // namespace avm2::builtins::regexp
