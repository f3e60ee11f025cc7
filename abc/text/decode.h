// Turns a text file, however its editor saved it, into UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace avm2::abc::text {

bool has_byte_order_mark(std::string_view bytes);

// Drops a byte-order mark and converts UTF-16 and UTF-32, which need no mark if they start with an ASCII character.
// Other bytes stay as they are. Throws InputError for a broken UTF-16 or UTF-32 character.
std::string to_utf8(std::string_view bytes);

// Throws SyntaxError at the first byte that is not UTF-8, since guessing a code page could misread the text.
void require_utf8(std::string_view text);

void append_utf8(std::string& text, char32_t code_point);

}  // namespace avm2::abc::text
