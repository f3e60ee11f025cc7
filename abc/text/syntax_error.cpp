#include "abc/text/syntax_error.h"

namespace avm2::abc::text {
namespace {

std::string line_and_column(std::string_view before) {
  std::size_t line = 1;
  std::size_t column = 1;
  char previous = 0;
  for (const char letter : before) {
    if (letter == '\r' || letter == '\n') {
      line += previous == '\r' && letter == '\n' ? 0 : 1;
      column = 1;
    } else if ((letter & 0xc0) != 0x80) {  // Not the rest of a UTF-8 sequence.
      ++column;
    }
    previous = letter;
  }
  return std::to_string(line) + ':' + std::to_string(column);
}

}  // namespace

SyntaxError::SyntaxError(std::string_view text, const char* place, const std::string& cause)
    : InputError(line_and_column(text.substr(0, place - text.data())) + ": " + cause) {}

}  // namespace avm2::abc::text
