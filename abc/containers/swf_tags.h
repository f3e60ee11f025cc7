// A SWF's body is a list of tags, each a code and some bytes. This reads them one by one.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

namespace avm2::abc {

enum class SwfTag : std::uint16_t {
  End = 0,
  ShowFrame = 1,
  DefineShape = 2,
  PlaceObject = 4,
  DefineBits = 6,
  DefineButton = 7,
  JpegTables = 8,
  SetBackgroundColor = 9,
  DefineFont = 10,
  DefineText = 11,
  DoAction = 12,
  DefineSound = 14,
  DefineBitsLossless = 20,
  DefineBitsJpeg2 = 21,
  DefineShape2 = 22,
  PlaceObject2 = 26,
  DefineShape3 = 32,
  DefineText2 = 33,
  DefineButton2 = 34,
  DefineBitsJpeg3 = 35,
  DefineBitsLossless2 = 36,
  DefineEditText = 37,
  DefineSprite = 39,
  FrameLabel = 43,
  DefineMorphShape = 46,
  DefineFont2 = 48,
  DoInitAction = 59,
  DefineVideoStream = 60,
  FileAttributes = 69,
  PlaceObject3 = 70,
  DoAbc = 72,
  DefineFont3 = 75,
  SymbolClass = 76,
  DoAbc2 = 82,
  DefineShape4 = 83,
  DefineMorphShape2 = 84,
  DefineSceneAndFrameLabelData = 86,
  DefineBinaryData = 87,
  DefineBitsJpeg4 = 90,
  DefineFont4 = 91,
};

inline constexpr std::uint32_t kSwfLongTagMark = 0x3f;  // In a tag's length bits: the length follows, in four bytes.

// Takes fields from the front of some bytes. Past their end it yields nothing, and remembers that.
class Fields {
 public:
  using Bytes = std::span<const std::uint8_t>;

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

  // Seven bits to a byte, the lowest first.
  std::uint32_t variable_length() {
    std::uint32_t value = 0;
    for (int shift = 0; shift < 32; shift += 7) {
      const std::uint32_t byte = little_endian(1);
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value;
  }

  std::string_view text() {
    const Bytes letters = take(std::find(rest_.begin(), rest_.end(), 0) - rest_.begin());
    take(1);
    return {reinterpret_cast<const char*>(letters.data()), letters.size()};
  }

  [[nodiscard]] Bytes rest() const { return rest_; }
  [[nodiscard]] bool is_overrun() const { return is_overrun_; }

 private:
  Bytes rest_;
  bool is_overrun_ = false;
};

struct Tag {
  SwfTag code = SwfTag::End;
  Fields::Bytes content;
  Fields::Bytes whole;  // With its code and length.
};

class TagReader {
 public:
  explicit TagReader(Fields::Bytes tags) : rest_(tags) {}

  // Nothing at the end of the bytes, or at a tag that is cut off.
  std::optional<Tag> next() {
    const Fields::Bytes start = rest_.rest();
    const std::uint32_t header = rest_.little_endian(2);
    const std::uint32_t short_length = header & kSwfLongTagMark;
    const Fields::Bytes content = rest_.take(short_length == kSwfLongTagMark ? rest_.little_endian(4) : short_length);
    if (rest_.is_overrun()) return std::nullopt;
    return Tag{static_cast<SwfTag>(header >> 6), content, start.first(start.size() - rest_.rest().size())};
  }

 private:
  Fields rest_;
};

}  // namespace avm2::abc
