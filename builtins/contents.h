// The library's table of contents: a list for each folder, defined in that folder's contents.cpp.
#pragma once

#include <span>

#include "builtins/declaration.h"

namespace avm2::builtins {

std::span<const Builtin> core_builtins();
std::span<const Builtin> collections_builtins();
std::span<const Builtin> bytes_builtins();
std::span<const Builtin> text_builtins();
std::span<const Builtin> xml_builtins();
std::span<const Builtin> reflection_builtins();
std::span<const Builtin> player_builtins();
std::span<const Builtin> system_builtins();

}  // namespace avm2::builtins
