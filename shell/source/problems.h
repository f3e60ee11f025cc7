// Turns what mxmlc prints about a failed compilation into a short list.
#pragma once

#include <string>
#include <string_view>

namespace avm2::shell {

// Each problem comes once, as "FILE:LINE:COLUMN: MESSAGE" and the source line. Text of any other form is kept.
std::string tidy_problems(std::string_view printed);

}  // namespace avm2::shell
