// The stage's settings that bear on other classes.
#pragma once

namespace avm2::builtins {

// Flash's renderer takes more samples of each pixel at a higher `quality`.
float twips_per_sample();

}  // namespace avm2::builtins
