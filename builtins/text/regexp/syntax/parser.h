// Reads a pattern in Flash's dialect, which is that of PCRE 7.3 with changes.
#pragma once

#include <optional>

#include "builtins/text/regexp/flags.h"
#include "builtins/text/regexp/syntax/tree.h"
#include "vm/text/string.h"

namespace avm2::builtins::regexp {

// Nothing, if Flash does not compile it.
std::optional<Tree> parse(const vm::String& source, RegExpFlags flags);

}  // namespace avm2::builtins::regexp
