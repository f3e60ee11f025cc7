#include "shell/source/source_text.h"

#include <utf8proc.h>

#include <algorithm>

#include "abc/program.h"
#include "abc/text/decode.h"
#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

constexpr const char* kHowToNameEncoding =
    ", or name its encoding, as in --compiler-option=-actionscript-file-encoding=ISO-8859-1";

std::string with_bad_bytes_marked(std::string_view rest, const std::string& mark) {
  std::string text;
  while (!rest.empty()) {
    utf8proc_int32_t code_point = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(rest.data()),
                                                     static_cast<utf8proc_ssize_t>(rest.size()), &code_point);
    text += length < 0 ? std::string_view(mark) : rest.substr(0, length);
    rest.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
  }
  return text;
}

}  // namespace

SourceText decode_source(std::string_view bytes, const std::string& encoding, const std::string& name,
                         const std::string& mark) {
  SourceText source;
  // Old projects mix encodings, and text in another one is hardly ever valid UTF-8 by chance.
  const bool is_utf8 = with_bad_bytes_marked(bytes, "") == bytes;
  const std::string decoded = abc::text::to_utf8(bytes, is_utf8 ? "" : encoding);
  for (const std::string_view line : split_lines(decoded)) source.text.append(line).append("\n");
  try {
    abc::text::require_utf8(source.text);
  } catch (const abc::InputError& error) {
    source.problem = error.with_name(name) + kHowToNameEncoding;
    source.text = with_bad_bytes_marked(source.text, mark);
  }
  return source;
}

}  // namespace avm2::shell
