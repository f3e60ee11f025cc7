// The report of `run --profile`.
#pragma once

#include <string>

#include "interp/profile.h"

namespace avm2::shell {

std::string describe(const interp::Profile& profile, std::size_t rows);

}  // namespace avm2::shell
