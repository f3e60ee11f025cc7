// Keeps compiled programs, so that a source file is compiled again only after something has changed.
#pragma once

#include <string>

#include "abc/program.h"
#include "shell/input.h"

namespace avm2::shell {

// The program has debug information. A cache that cannot be read or written only costs time.
abc::Program compile_through_cache(const std::string& path, const SourceOptions& options);

}  // namespace avm2::shell
