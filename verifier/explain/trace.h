// Prints the frames of a method, whether or not it verifies.
#pragma once

#include <string>

#include "verifier/explain/recording.h"

namespace avm2::verifier {

// The stack, scopes and locals before each instruction that verification got to, by offset. Whole lines, safe to
// print on a terminal. It verifies the method again, and leaves the domain as it is.
std::string trace(const Method& method);

// The frame before a step, on one line: the stack, and the scopes and locals where they have just changed or where a
// block starts. Safe to print.
std::string describe_change(const Recording& recording, const Step& step);

}  // namespace avm2::verifier
