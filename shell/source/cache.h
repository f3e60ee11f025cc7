// Keeps compiled programs, so that a source file is compiled again only after something has changed.
#pragma once

#include <string>

#include "abc/program.h"
#include "shell/input.h"

namespace avm2::shell {

// The program has debug information. A cache that cannot be read or written only costs time.
abc::Program compile_through_cache(const std::string& path, const SourceOptions& options);

// The same for a main class or script that is in no file, such as a runner of tests. Messages call it `name`, and its
// other classes are on the source path of `options`. Throws CommandError.
abc::Program compile_generated(const std::string& name, const std::string& text, const SourceOptions& options);

}  // namespace avm2::shell
