#include "abc/source_line.h"

#include "abc/instruction.h"

namespace avm2::abc {

SourceLine source_line(const File& file, const Body& body, Offset offset) {
  SourceLine place;
  for (Offset at = 0; at <= offset && at < body.code.size();) {
    const Instruction in = decode(body.code, at);
    if (in.fault != DecodeFault::None) return at == offset ? place : SourceLine{};
    if (in.op == Op::DebugFile && in.first < file.strings.size()) place.file = file.strings[in.first];
    if (in.op == Op::DebugLine) place.line = in.first;
    at = in.next;
  }
  return place;
}

}  // namespace avm2::abc
