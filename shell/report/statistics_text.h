// The report of `run --stats`.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "abc/program.h"
#include "interp/engine.h"

namespace avm2::shell {

std::string describe(const interp::Statistics& statistics,
                     std::span<const std::shared_ptr<const abc::Program>> programs);

}  // namespace avm2::shell
