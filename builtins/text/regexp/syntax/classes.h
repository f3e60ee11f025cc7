// Reads a class such as [^a-z\d].
#pragma once

#include <cstdint>

#include "builtins/text/regexp/syntax/scanner.h"
#include "builtins/text/regexp/syntax/tree.h"

namespace avm2::builtins::regexp {

// Of the letters from `first` to `last`. Empty unless the options ask for them.
CharacterSet other_cases_past_ascii(char32_t first, char32_t last, Options options);

// The opening bracket has been read. The set has both cases of a letter if the options ask for that.
CharacterSet read_class(Scanner& scanner, Options options, std::uint32_t groups_so_far);

}  // namespace avm2::builtins::regexp
