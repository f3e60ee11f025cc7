// Haxe's `trace` writes into a text field, unless the program was compiled with `-D native_trace`.
#pragma once

namespace avm2::builtins {

// If the loaded program is Haxe's, makes its traces go to the output.
void redirect_haxe_trace();

}  // namespace avm2::builtins
