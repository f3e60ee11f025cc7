#include "abc/program.h"

#include "abc/encoding.h"
#include "abc/swf.h"

namespace avm2::abc {
namespace {

bool is_abc(std::span<const std::uint8_t> bytes) {
  return bytes.size() >= 4 && bytes[1] == 0 && bytes[3] == 0 &&
         (bytes[2] == kMajorVersion || bytes[2] == kFloatMajorVersion);
}

}  // namespace

Program read_program(std::span<const std::uint8_t> bytes) {
  if (bytes.empty()) throw InputError("the file is empty");
  if (is_abc(bytes)) return {.blocks = {{.bytes = {bytes.begin(), bytes.end()}}}};
  if (is_swf(bytes)) return read_swf(bytes);
  throw InputError("this is not ABC or a SWF");
}

}  // namespace avm2::abc
