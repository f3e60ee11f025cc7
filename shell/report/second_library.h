// The library as it was while a few of its types were narrower than avmplus's, for the frames files of that time.
#pragma once

#include "verifier/domain.h"

namespace avm2::shell {

// Declarations alone.
const verifier::Library& second_library();

}  // namespace avm2::shell
