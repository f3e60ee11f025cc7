// What happens to a file as it is loaded.
#pragma once

#include "verifier/module.h"

namespace avm2::verifier {

// Checks the file's tables in Flash's order, makes its types and, if all is well, publishes its definitions.
// Throws Rejection.
void link(const Module& module);

}  // namespace avm2::verifier
