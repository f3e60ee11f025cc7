// Finds the ABC blocks and the document class of a SWF.
#include <algorithm>
#include <string_view>
#include <utility>

#include "abc/containers/swf.h"
#include "abc/containers/unpack.h"
#include "abc/limits.h"

namespace avm2::abc {
namespace {

using Bytes = std::span<const std::uint8_t>;

constexpr std::size_t kHeaderBytes = 8;
constexpr std::size_t kLzmaHeaderBytes = 12;

// Takes fields from the front of some bytes. Past their end it yields nothing, and remembers that.
class Fields {
 public:
  explicit Fields(Bytes bytes) : rest_(bytes) {}

  Bytes take(std::size_t count) {
    is_overrun_ |= count > rest_.size();
    const Bytes taken = rest_.first(std::min(count, rest_.size()));
    rest_ = rest_.subspan(taken.size());
    return taken;
  }

  std::uint32_t little_endian(std::size_t width) {
    std::uint32_t value = 0;
    int shift = 0;
    for (const std::uint32_t byte : take(width)) value |= byte << std::exchange(shift, shift + 8);
    return value;
  }

  std::string text() {
    const Bytes letters = take(std::find(rest_.begin(), rest_.end(), 0) - rest_.begin());
    take(1);
    return {letters.begin(), letters.end()};
  }

  [[nodiscard]] Bytes rest() const { return rest_; }
  [[nodiscard]] bool is_overrun() const { return is_overrun_; }

 private:
  Bytes rest_;
  bool is_overrun_ = false;
};

class TagReader {
 public:
  explicit TagReader(Bytes body) : body_(body) {}

  // Returns whether the movie is whole: it reaches its End tag, or shows every frame that it declares.
  bool read() {
    const std::uint32_t coordinate_bits = body_.little_endian(1) >> 3;
    body_.take((5 + 4 * coordinate_bits + 7) / 8 - 1 + 2);  // The rest of the stage's bounds, and the frame rate.
    const auto frame_count = static_cast<int>(body_.little_endian(2));
    while (true) {
      const std::uint32_t header = body_.little_endian(2);
      const std::uint32_t short_length = header & kSwfLongTagMark;
      const Fields content(body_.take(short_length == kSwfLongTagMark ? body_.little_endian(4) : short_length));
      const auto tag = static_cast<SwfTag>(header >> 6);
      if (body_.is_overrun()) return frame_ >= std::max(frame_count, 1);
      if (tag == SwfTag::End) return true;
      read_tag(tag, content);
    }
  }

  Program take() {
    if (!program_.blocks.empty()) return std::move(program_);
    throw InputError(has_old_actions_ ? "this SWF holds ActionScript 1 or 2, and no ActionScript 3"
                                      : "this SWF holds no ActionScript 3");
  }

 private:
  void read_tag(SwfTag tag, Fields content) {
    switch (tag) {
      case SwfTag::ShowFrame:
        ++frame_;
        break;
      case SwfTag::DoAction:
      case SwfTag::DoInitAction:
        has_old_actions_ = true;
        break;
      case SwfTag::DoAbc:
      case SwfTag::DoAbc2:
        read_block(tag, content);
        break;
      case SwfTag::SymbolClass:
        read_symbols(content);
        break;
      default:
        break;
    }
  }

  void read_block(SwfTag tag, Fields content) {
    if (program_.blocks.size() == kMaxBlocks) {
      throw InputError("it holds more than the limit of " + std::to_string(kMaxBlocks) + " blocks of ABC");
    }
    CodeBlock block{.frame = std::min(frame_, kSwfMaxFrames - 1)};
    if (tag == SwfTag::DoAbc2) {
      block.lazy = (content.little_endian(4) & kSwfLazyBlockFlag) != 0;
      block.name = content.text();
    }
    block.bytes.assign(content.rest().begin(), content.rest().end());
    program_.blocks.push_back(std::move(block));
  }

  void read_symbols(Fields content) {
    for (std::uint32_t left = content.little_endian(2); left > 0; --left) {
      const std::uint32_t character = content.little_endian(2);
      std::string name = content.text();
      if (content.is_overrun()) return;
      if (character == 0 && program_.document_class.empty()) program_.document_class = std::move(name);
    }
  }

  Fields body_;
  Program program_;
  int frame_ = 0;
  bool has_old_actions_ = false;
};

}  // namespace

bool is_swf(Bytes bytes) {
  return bytes.size() >= 3 && std::string_view("FCZfcz").find(static_cast<char>(bytes[0])) != std::string_view::npos &&
         bytes[1] == 'W' && bytes[2] == 'S';
}

Program read_swf(Bytes bytes) { return read_swf(bytes, unpacked_size_limit(bytes.size())); }

// The lengths in the header are never used: obfuscators falsify them, and Flash plays such files.
Program read_swf(Bytes bytes, std::size_t max_unpacked_bytes) {
  const std::uint8_t packing = bytes[0];
  if (packing >= 'a') throw InputError("this is an encrypted AIR SWF, which cannot be read; export it unencrypted");
  Fields file(bytes);
  const Bytes header = file.take(packing == 'Z' ? kLzmaHeaderBytes : kHeaderBytes);
  if (file.is_overrun()) throw InputError("this SWF is cut off inside its header");

  Unpacked unpacked;
  if (packing == 'C') unpacked = unpack_zlib(file.rest(), max_unpacked_bytes);
  if (packing == 'Z') unpacked = unpack_lzma(file.rest(), max_unpacked_bytes);
  if (unpacked.is_damaged && packing == 'C') throw InputError("this SWF's zlib data is damaged");
  TagReader tags(packing == 'F' ? file.rest() : Bytes(unpacked.bytes));
  // An LZMA stream need not mark its end, so an error after the last tag means nothing.
  if (!tags.read()) {
    throw InputError(unpacked.is_damaged ? "this SWF's LZMA data is damaged"
                                         : "this SWF is cut off before its last frame");
  }
  Program program = tags.take();
  program.swf_version = header[3];
  return program;
}

}  // namespace avm2::abc
