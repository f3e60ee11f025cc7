// A SWF's body is a list of tags, each a code and some bytes. This reads them one by one.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>

namespace avm2::abc {

enum class SwfTag : std::uint16_t {
  End = 0,
  ShowFrame = 1,
  DoAction = 12,
  DoInitAction = 59,
  FileAttributes = 69,
  DoAbc = 72,
  SymbolClass = 76,
  DoAbc2 = 82,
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
