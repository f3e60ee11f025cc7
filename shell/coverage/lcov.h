// lcov's tracefile format, and a summary for people.
#pragma once

#include <string>
#include <string_view>

#include "shell/coverage/report.h"

namespace avm2::shell {

std::string to_lcov(const CoverageReport& report);

// Adds the counts in a text from to_lcov().
void add_lcov(CoverageReport& report, std::string_view text);

// A row for each file, then the totals.
std::string summarize(const CoverageReport& report);

}  // namespace avm2::shell
