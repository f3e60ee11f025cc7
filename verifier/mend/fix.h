// Finds an edit that mends a rejected method, by applying proposals to a copy and verifying it.
#pragma once

#include <string>

#include "verifier/explain/recording.h"

namespace avm2::verifier {

// For example "insert coerce_a before 2 and before 13". Empty unless the method verifies after that edit.
std::string find_fix(const Recording& recording);

}  // namespace avm2::verifier
