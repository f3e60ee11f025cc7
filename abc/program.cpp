#include "abc/program.h"

#include <algorithm>

#include "abc/containers/swc.h"
#include "abc/containers/swf.h"
#include "abc/containers/zip.h"
#include "abc/encoding.h"
#include "abc/text/assembler.h"
#include "abc/text/decode.h"

namespace avm2::abc {
namespace {

constexpr std::size_t kSniffedBytes = 256;

bool is_abc(std::span<const std::uint8_t> bytes) {
  return bytes.size() >= 4 && bytes[1] == 0 && bytes[3] == 0 && bytes[0] < ' ' &&
         (bytes[2] == kMajorVersion || bytes[2] == kFloatMajorVersion);
}

// Zero bytes prove nothing, as UTF-16 is full of them.
bool is_text(std::string_view bytes) {
  if (text::has_byte_order_mark(bytes)) return true;
  const std::string_view start = bytes.substr(0, kSniffedBytes);
  const auto is_binary = [](char byte) { return byte > 0 && byte < '\t'; };
  return std::none_of(start.begin(), start.end(), is_binary) && start.find_first_not_of('\0') < 4;
}

}  // namespace

Program read_program(std::span<const std::uint8_t> bytes) {
  if (bytes.empty()) throw InputError("the file is empty");
  if (is_abc(bytes)) return {.blocks = {{.bytes = {bytes.begin(), bytes.end()}}}};
  if (is_swf(bytes)) return read_swf(bytes);
  if (is_zip(bytes)) return read_swc(bytes);
  const std::string_view source(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  if (is_text(source)) return text::assemble(source);
  throw InputError("this is not ABC, a SWF, a SWC or the text form");
}

}  // namespace avm2::abc
