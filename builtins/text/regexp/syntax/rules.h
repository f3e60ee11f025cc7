// What Flash asks of a pattern beyond its grammar.
#pragma once

#include "builtins/text/regexp/syntax/tree.h"

namespace avm2::builtins::regexp {

bool can_be_repeated(const Node& node);
// Whether it may match without taking a character.
bool can_be_empty(const Node& node);

// Throws Malformed.
void check_rules(const Tree& tree);

}  // namespace avm2::builtins::regexp
