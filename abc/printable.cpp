#include "abc/printable.h"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

namespace avm2::abc {
namespace {

bool is_invisible(utf8proc_int32_t code_point) {
  if (code_point == 0xfffe || code_point == 0xffff) return true;  // XML forbids these two.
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
  const auto needs_backslash = [&](char letter) { return in_quotes && (letter == '"' || letter == '\\'); };
  const auto is_plain = [&](char letter) { return letter >= ' ' && letter <= '~' && !needs_backslash(letter); };
  while (true) {
    const std::size_t plain = std::find_if_not(text.begin(), text.end(), is_plain) - text.begin();
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return;
    if (needs_backslash(text[0])) out += '\\';
    text.remove_prefix(append_character(out, text));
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
