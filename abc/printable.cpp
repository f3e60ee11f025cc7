#include "abc/printable.h"

#include <fmt/core.h>
#include <utf8proc.h>

namespace avm2::abc {
namespace {

bool is_invisible(utf8proc_int32_t code_point) {
  const utf8proc_category_t category = utf8proc_category(code_point);
  return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZL ||
         category == UTF8PROC_CATEGORY_ZP;
}

// Appends the first character of `text`, and returns its length in bytes.
std::size_t append_character(std::string& out, std::string_view text) {
  utf8proc_int32_t code_point = 0;
  const utf8proc_ssize_t length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                   static_cast<utf8proc_ssize_t>(text.size()), &code_point);
  if (length < 0) {
    out += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    return 1;
  }
  if (const std::size_t named = std::string_view("\n\r\t").find(text[0]); named != std::string_view::npos) {
    out += {'\\', "nrt"[named]};
  } else if (is_invisible(code_point)) {
    out += fmt::format("\\u{{{:x}}}", code_point);
  } else {
    out += text.substr(0, length);
  }
  return length;
}

void append_escaped(std::string& out, std::string_view text, bool in_quotes) {
  while (!text.empty()) {
    const char first = text[0];
    if (first < ' ' || first > '~') {
      text.remove_prefix(append_character(out, text));
      continue;
    }
    if (in_quotes && (first == '"' || first == '\\')) out += '\\';
    out += first;
    text.remove_prefix(1);
  }
}

}  // namespace

std::string printable(std::string_view text) {
  std::string out;
  append_escaped(out, text, false);
  return out;
}

std::string quoted(std::string_view text) {
  std::string out = "\"";
  append_escaped(out, text, true);
  return out + '"';
}

std::string printable_markup(std::string_view text) {
  std::string out;
  for (const char letter : printable(text)) {
    const bool is_markup = std::string_view("&<>\"'").find(letter) != std::string_view::npos;
    out += is_markup ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return out;
}

}  // namespace avm2::abc
