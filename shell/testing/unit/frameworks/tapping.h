// Puts taps into a program's bytecode.
#pragma once

#include <string>
#include <vector>

#include "abc/program.h"
#include "shell/testing/unit/frameworks/framework.h"

namespace avm2::shell::unit {

// Each tapped method starts with a call of avm2.tap(NUMBER, this, FIRST, SECOND), where NUMBER is a place in `taps`.
void insert_taps(abc::Program& program, const std::vector<Tap>& taps);

std::vector<Framework> frameworks_in(const abc::Program& program);

// "package.Name", or an empty string for a name of another kind.
std::string dotted_name(const abc::File& file, abc::Index name);

}  // namespace avm2::shell::unit
