// Compares two texts line by line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace avm2::shell {

// LF, CRLF and CR each end a line. Empty lines at the end are dropped.
std::vector<std::string_view> split_lines(std::string_view text);

// The first differences, in the unified format: "-" marks expected lines, "+" actual ones. Empty if there are none.
std::vector<std::string> diff_lines(const std::vector<std::string_view>& expected,
                                    const std::vector<std::string_view>& actual);

}  // namespace avm2::shell
