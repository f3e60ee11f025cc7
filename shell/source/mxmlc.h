// Compiles ActionScript with Apache Royale's mxmlc, against our own declarations.
#pragma once

#include <string>
#include <vector>

#include "abc/program.h"
#include "shell/input.h"

namespace avm2::shell {

struct Compilation {
  abc::Program program;
  std::vector<std::string> sources;  // Every file that went into it, by absolute path.
};

// `path` holds a class or a plain script. With debug information, the code names its source files and lines.
// Throws CommandError, with the compiler's messages, and abc::InputError for a file that is not text.
Compilation compile_source(const std::string& path, const SourceOptions& options, bool with_debug_information);

// The compiler that the options or the environment name, which need not exist.
std::string chosen_compiler(const SourceOptions& options);

}  // namespace avm2::shell
