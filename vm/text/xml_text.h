// XML's white space and escapes, which the esc_xelem and esc_xattr instructions share with the library.
#pragma once

#include <cstdint>

#include "vm/text/string.h"

namespace avm2::vm {

inline bool is_xml_space(char16_t unit) { return unit == ' ' || unit == '\t' || unit == '\n' || unit == '\r'; }

// The first position from `from` on that holds no white space, or the length.
inline std::uint32_t skip_xml_space(const String& text, std::uint32_t from = 0) {
  while (from < text.length() && is_xml_space(text.at(from))) ++from;
  return from;
}

inline bool is_all_xml_space(const String& text) { return skip_xml_space(text) == text.length(); }

String& trim_xml_space(String& text);

void append_element_text(StringBuilder& out, const String& text);
void append_attribute_text(StringBuilder& out, const String& text);

}  // namespace avm2::vm
