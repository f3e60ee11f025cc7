// lcov's tracefile format, and a summary for people.
#pragma once

#include <string>
#include <string_view>

#include "shell/coverage/report.h"

namespace avm2::shell {

std::string to_lcov(const CoverageReport& report);

// Adds the counts in a text from to_lcov().
void add_lcov(CoverageReport& report, std::string_view text);

// "48 of 60 lines (80.0%), 8 of 10 methods".
std::string describe_totals(const CoverageReport& report);

// A row for each file, or for the least covered of many, then the totals.
std::string summarize(const CoverageReport& report);

}  // namespace avm2::shell
