// Makes text from an input file safe to show: names may hold any bytes, terminal commands included.
#pragma once

#include <string>
#include <string_view>

namespace avm2::abc {

// Writes controls and invisible characters as \n, \t, \r or \u{1b}, and bytes that are not UTF-8 as \xff.
std::string printable(std::string_view text);

// The same in double quotes, with quotes and backslashes escaped too: a string of the text form.
std::string quoted(std::string_view text);

// `printable` for XML and HTML, whose markup characters are escaped too.
std::string printable_markup(std::string_view text);

}  // namespace avm2::abc
