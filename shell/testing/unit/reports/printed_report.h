// The reports that frameworks print: FlexUnit 1 and 4, ASUnit 3 and 4, munit and utest.
#pragma once

#include <cstdint>
#include <string_view>

#include "shell/testing/unit/results.h"

namespace avm2::shell::unit {

// All the runs that the output reports. A test that is counted but not named gets a case without a name.
Report read_printed_report(std::string_view output);

enum class ReportLine : std::uint8_t { Other, Progress, ClosesWell, ClosesBadly };

// For watching the output as it comes.
ReportLine classify_line(std::string_view line);

}  // namespace avm2::shell::unit
