// Takes the marks of the stage, the machine and the day out of what the compiler wrote.
#pragma once

#include <string_view>

#include "abc/program.h"
#include "shell/source/inputs.h"
#include "shell/source/stage.h"

namespace avm2::shell {

abc::Program tidied(abc::Program program, const Inputs& inputs, const Stage& stage);

// A debug build marks each definition with its place, in metadata of such a name. describeType would show it.
inline bool is_editor_mark(std::string_view metadata) { return metadata.starts_with("__go_to_"); }

}  // namespace avm2::shell
