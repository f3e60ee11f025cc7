// XML's white space and escapes.
#include "vm/text/xml_text.h"

namespace avm2::vm {
namespace {

// These return null for a unit that stands for itself.
const char* escape_anywhere(char16_t unit) {
  if (unit == '<') return "&lt;";
  if (unit == '&') return "&amp;";
  return unit == '\0' ? "&#x0;" : nullptr;
}

const char* escape_in_element(char16_t unit) { return unit == '>' ? "&gt;" : escape_anywhere(unit); }

const char* escape_in_attribute(char16_t unit) {
  if (unit == '"') return "&quot;";
  if (unit == '\t') return "&#x9;";
  if (unit == '\n') return "&#xA;";
  return unit == '\r' ? "&#xD;" : escape_anywhere(unit);
}

template <const char* (*kEscape)(char16_t)>
void append_escaped(StringBuilder& out, const String& text) {
  std::uint32_t copied = 0;
  for (std::uint32_t i = 0; i < text.length(); ++i) {
    if (const char* escape = kEscape(text.at(i))) {
      out.append(text, copied, i);
      out.append(escape);
      copied = i + 1;
    }
  }
  out.append(text, copied, text.length());
}

}  // namespace

String& trim_xml_space(String& text) {
  const std::uint32_t from = skip_xml_space(text);
  std::uint32_t to = text.length();
  while (to > from && is_xml_space(text.at(to - 1))) --to;
  return to - from == text.length() ? text : *text.substring(from, to);
}

void append_element_text(StringBuilder& out, const String& text) { append_escaped<escape_in_element>(out, text); }

void append_attribute_text(StringBuilder& out, const String& text) { append_escaped<escape_in_attribute>(out, text); }

}  // namespace avm2::vm
