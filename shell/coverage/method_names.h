// Names methods from the ABC alone, since a report also covers files that were never linked.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "abc/file.h"

namespace avm2::shell {

// As in stack traces: "A", "A/f", "A$/get x". The initializers of scripts and classes, which nobody wrote as methods,
// have an empty name. Closures are absent.
std::map<abc::Index, std::string> method_names(const abc::File& file);

// "NAME@LINE", where the name is "function" if the file gives none.
std::string closure_name(const abc::File& file, abc::Index method, std::uint32_t line);

}  // namespace avm2::shell
