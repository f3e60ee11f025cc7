// Turns the text form into ABC. docs/assembly.md describes the form.
#pragma once

#include <string_view>

#include "abc/program.h"

namespace avm2::abc::text {

// Takes the text in any encoding that to_utf8 knows. It checks syntax alone, so it assembles bad programs too.
// Throws SyntaxError.
Program assemble(std::string_view source);

}  // namespace avm2::abc::text
