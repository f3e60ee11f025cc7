// Lets source name the parts of Flash that the library lacks. They throw when they are used.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "abc/program.h"
#include "verifier/link/api.h"

namespace avm2::shell {

// A declaration for each definition of Flash's that is wanted. We know only its name, so a class has no base and no
// members, but is dynamic, and a function takes and returns anything.
std::vector<abc::CodeBlock> placeholder_declarations(const std::function<bool(const verifier::ApiRow&)>& is_wanted);

}  // namespace avm2::shell
