// The table of this folder's builtins.
#include "builtins/collections/contents.h"

#include <array>

#include "builtins/contents.h"
#include "vm/array.h"

namespace avm2::builtins {

std::span<const Builtin> collections_builtins() {
  static constexpr auto kBuiltins = std::to_array<Builtin>({
      {vm::Array::kClass, &declare_array},
      {{vm::kVectorPackage, "Vector"}, &declare_generic_vector},
      {vm::IntVector::kClass, &declare_vector<std::int32_t>},
      {vm::UintVector::kClass, &declare_vector<std::uint32_t>},
      {vm::NumberVector::kClass, &declare_vector<double>},
      {vm::ObjectVector::kClass, &declare_vector<Value>},
  });
  return kBuiltins;
}

}  // namespace avm2::builtins
