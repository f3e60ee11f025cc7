// Reads a source file, however its editor saved it.
#pragma once

#include <string>
#include <string_view>

namespace avm2::shell {

struct SourceText {
  std::string text;     // In UTF-8, with LF line ends.
  std::string problem;  // If not empty, the message about its first byte that is not UTF-8.
};

// Each such byte becomes `mark`. Throws abc::InputError for broken UTF-16 or UTF-32.
SourceText decode_source(std::string_view bytes, const std::string& name, const std::string& mark);

}  // namespace avm2::shell
