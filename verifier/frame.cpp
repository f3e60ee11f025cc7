// What a value's facts prove.
#include "verifier/frame.h"

#include <algorithm>

#include "verifier/flow/facts.h"

namespace avm2::verifier {

bool Facts::is_proven(const Type& wanted) const {
  if (includes(wanted, *type)) return true;
  return classes != nullptr &&
         std::all_of(classes->begin(), classes->end(), [&](const Type* one) { return one->is_subtype_of(wanted); });
}

}  // namespace avm2::verifier
