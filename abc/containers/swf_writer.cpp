// Wraps ABC blocks in a SWF with an empty stage.
#include "abc/byte_writer.h"
#include "abc/containers/swf.h"
#include "abc/writer.h"

namespace avm2::abc {
namespace {

constexpr std::uint32_t kUsesActionScript3 = 0x08;
constexpr std::uint32_t kFramesPerSecond = 24;

void write_tag(ByteWriter& out, SwfTag tag, ByteWriter content = {}) {
  const bool is_long = content.size() >= kSwfLongTagMark;
  out.little_endian(static_cast<std::uint32_t>(tag) << 6 | (is_long ? kSwfLongTagMark : content.size()), 2);
  if (is_long) out.little_endian(content.size(), 4);
  out.append(content.take());
}

void write_attributes(ByteWriter& out) {
  ByteWriter content;
  content.little_endian(kUsesActionScript3, 4);
  write_tag(out, SwfTag::FileAttributes, std::move(content));
}

void write_block(ByteWriter& out, const CodeBlock& block) {
  ByteWriter content;
  content.little_endian(block.lazy ? kSwfLazyBlockFlag : 0, 4);
  content.append(block.name);
  content.byte(0);
  content.append(block.bytes);
  write_tag(out, SwfTag::DoAbc2, std::move(content));
}

void write_document_class(ByteWriter& out, const std::string& name) {
  ByteWriter content;
  content.little_endian(1, 2);  // One symbol,
  content.little_endian(0, 2);  // for character 0, the root.
  content.append(name);
  content.byte(0);
  write_tag(out, SwfTag::SymbolClass, std::move(content));
}

}  // namespace

std::vector<std::uint8_t> write_swf(const Program& program) {
  const int frame_count = program.blocks.empty() ? 1 : program.blocks.back().frame + 1;
  ByteWriter out;
  out.append("FWS");
  out.byte(program.swf_version);
  const std::size_t length_field = out.size();
  out.little_endian(0, 4);
  out.byte(0);  // The stage's bounds, in coordinates of no bits.
  out.little_endian(kFramesPerSecond << 8, 2);
  out.little_endian(frame_count, 2);
  write_attributes(out);
  auto block = program.blocks.begin();
  for (int frame = 0; frame < frame_count; ++frame) {
    for (; block != program.blocks.end() && block->frame <= frame; ++block) write_block(out, *block);
    if (frame == 0 && !program.document_class.empty()) write_document_class(out, program.document_class);
    write_tag(out, SwfTag::ShowFrame);
  }
  write_tag(out, SwfTag::End);
  out.patch(length_field, out.size(), 4);
  return out.take();
}

}  // namespace avm2::abc
