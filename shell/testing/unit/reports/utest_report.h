// utest's printed report, which gives its verdict first and then lists tests.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "shell/testing/unit/results.h"

namespace avm2::shell::unit {

// `lines` follow the verdict. utest leaves out the tests that passed if any failed, or if it is told to.
std::vector<Case> read_utest_listing(std::span<const std::string> lines, bool is_ok);

}  // namespace avm2::shell::unit
