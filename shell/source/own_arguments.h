// A function with ...rest has no `arguments` object, so to Flex's compiler that word there names a member of the class.
// Royale refuses it instead, and FlexUnit's own source has such a function.
#pragma once

#include <string>
#include <string_view>

namespace avm2::shell {

// Writes this.arguments in those places, if the source has a getter of that name.
std::string with_own_arguments(std::string_view source);

}  // namespace avm2::shell
