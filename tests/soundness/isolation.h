// Tries programs in a copy of this process, so that a crash or an endless loop is only a finding.
#pragma once

#include <functional>
#include <vector>

#include "tests/soundness/trial.h"

namespace avm2::soundness {

// Tries `make(0)`, `make(1)` and so on, and gives a finding for each. There may be fewer than `count`, but at least
// one: a program that kills the process is the last. Starting a process for each would cost more than the trials.
std::vector<Finding> try_isolated(int count, const std::function<abc::Program(int)>& make);

}  // namespace avm2::soundness
