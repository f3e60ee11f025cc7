// The names that this folder declares.
#include "builtins/contents.h"

#include <array>

#include "builtins/text/classes.h"

namespace avm2::builtins {

std::span<const Builtin> text_builtins() {
  static constexpr auto kBuiltins = std::to_array<Builtin>({
      {{"", "Number"}, declare_number},
      {{"", "int"}, declare_int},
      {{"", "uint"}, declare_uint},
      {{"", "parseInt"}, declare_parse_int},
      {{"", "parseFloat"}, declare_parse_float},
      {{"", "String"}, declare_string},
  });
  return kBuiltins;
}

}  // namespace avm2::builtins
