// The library as it was before it had a player, for the frames files of that time.
#pragma once

#include "verifier/domain.h"

namespace avm2::shell {

// Declarations alone. They are read on first use.
const verifier::Library& first_library();

}  // namespace avm2::shell
