// Writes a parsed pattern for PCRE2.
#pragma once

#include <cstdint>

#include "builtins/text/regexp/pcre.h"
#include "builtins/text/regexp/syntax/tree.h"

namespace avm2::builtins::regexp {

// Flash needs a byte or two for some things that become a class here. Compact text has each of those classes once, in a
// group of its own, and calls that. It is slower to match.
enum class Style : std::uint8_t { Fast, Compact };

pcre::Source write_for_pcre(const Tree& tree, pcre::Encoding encoding, Style style);

}  // namespace avm2::builtins::regexp
