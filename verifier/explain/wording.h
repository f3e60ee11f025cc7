// The words that explanations, traces and reports share.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "verifier/frame.h"
#include "verifier/method.h"

namespace avm2::verifier {

// Flash's name for it, with its index where that name is not enough: "A/f()", "Function/<anonymous>() #7".
std::string title_of(const Method& method);

// "String", "String?" if it may be null, "String$" for the class itself, "with Object" on the scope stack.
std::string to_string(const Entry& entry);
// Separated by spaces.
std::string to_string(std::span<const Entry> entries);
// "local 2", "stack entry 0", "scope 1".
std::string to_string(Place place);

// Ends it with "..." if it is longer than that many bytes.
std::string shortened(std::string text, std::size_t length);

// "1 value", "2 values".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace avm2::verifier
