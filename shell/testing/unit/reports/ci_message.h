// What FlexUnit's CIListener and the Ant task say to each other. ASUnit and RoyaleUnit speak the same.
#pragma once

#include <optional>
#include <string_view>

#include "shell/testing/unit/results.h"

namespace avm2::shell::unit {

inline constexpr std::string_view kCiGreeting = "<startOfTestRunAck/>";
inline constexpr std::string_view kCiFarewell = "<endOfTestRunAck/>";

bool ends_ci_run(std::string_view message);

// Empty unless the message is about a test.
std::optional<Case> read_ci_message(std::string_view message);

}  // namespace avm2::shell::unit
