// Haxe's `trace` writes into a text field, unless the program was compiled with `-D native_trace`.
#pragma once

#include "verifier/app_domain.h"

namespace avm2::builtins {

// If the program in this domain is Haxe's, makes its traces go to the output.
void redirect_haxe_trace(const verifier::AppDomain& domain);

}  // namespace avm2::builtins
