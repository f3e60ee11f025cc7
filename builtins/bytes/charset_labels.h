// The labels by which Flash knows character sets.
#pragma once

#include <string>
#include <string_view>

namespace avm2::builtins {

inline constexpr const char* kUtf16 = "UTF-16LE";
inline constexpr std::string_view kUtf8 = "utf-8";
inline constexpr std::string_view kHz = "hz-gb-2312";

// The name that iconv or CodePage has for it. A label that Flash does not list is only put in lower case.
std::string charset_name(std::string label);
// Whether a name that charset_name gave is that of a set that Flash lists.
bool is_listed_charset(std::string_view name);

}  // namespace avm2::builtins
