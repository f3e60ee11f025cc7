// Flex's classes take their texts, down to the names of the months, from resource bundles. Flex's compiler links those
// into any program and lists them in a class that the framework looks for. Royale's does neither.
#pragma once

#include <optional>

#include "abc/program.h"
#include "shell/source/inputs.h"

namespace avm2::shell {

// The inputs of `program`, and that class. Nothing if the program asks for no bundle that the inputs have.
std::optional<Inputs> with_resource_bundles(const Inputs& inputs, const abc::Program& program);

}  // namespace avm2::shell
