// The names that this folder declares.
#include "builtins/contents.h"

namespace avm2::builtins {

std::span<const Builtin> core_builtins() { return {}; }

}  // namespace avm2::builtins
