// Reads a source file, however its editor saved it.
#pragma once

#include <string>
#include <string_view>

namespace avm2::shell {

struct SourceText {
  std::string text;     // In UTF-8, with LF line ends.
  std::string problem;  // If not empty, the message about its first byte that is not UTF-8.
};

// Each such byte becomes `mark`. Throws abc::InputError for a broken character in any other encoding.
SourceText decode_source(std::string_view bytes, const std::string& encoding, const std::string& name,
                         const std::string& mark);

}  // namespace avm2::shell
