// Reads a name from a file that has not been linked, whose indices may be wrong.
#pragma once

#include <string>

#include "abc/file.h"

namespace avm2::abc {

// Without its namespace. Empty if the file has no such name.
inline std::string local_name(const File& file, Index name) {
  const bool is_valid = name < file.names.size() && file.names[name].local < file.strings.size();
  return is_valid ? file.strings[file.names[name].local] : "";
}

}  // namespace avm2::abc
