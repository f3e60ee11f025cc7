// What avmshell's -Dversion and System tell about the virtual machine, in the words that its test harness looks for.
#pragma once

#include <string>

namespace avm2::builtins {

// The version of avmplus whose behaviour we follow, and our name where it has that of its build.
inline constexpr const char* kAvmplusVersion = "2.1";
inline constexpr const char* kAvmplusBuild = "avm2";

// Such as "AVMSYSTEM_64BIT;AVMSYSTEM_LITTLE_ENDIAN;".
std::string avmplus_features();

}  // namespace avm2::builtins
