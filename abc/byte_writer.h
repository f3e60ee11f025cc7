// Appends the number formats of ABC and SWF to a buffer.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace avm2::abc {

class ByteWriter {
 public:
  template <typename Byte>
  void byte(Byte value) {
    bytes_.push_back(static_cast<std::uint8_t>(value));
  }

  void little_endian(std::uint64_t value, int width) {
    for (int i = 0; i < width; ++i) byte(value >> (8 * i));
  }

  // The variable-length form of u30, u32 and s32.
  void varint(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) byte(value | 0x80);
    byte(value);
  }

  void append(std::span<const std::uint8_t> data) { bytes_.insert(bytes_.end(), data.begin(), data.end()); }
  void append(std::string_view text) { bytes_.insert(bytes_.end(), text.begin(), text.end()); }

  // Overwrites bytes that are there already.
  void patch(std::size_t position, std::uint64_t value, int width) {
    for (int i = 0; i < width; ++i) bytes_[position + i] = static_cast<std::uint8_t>(value >> (8 * i));
  }

  [[nodiscard]] std::size_t size() const { return bytes_.size(); }
  std::vector<std::uint8_t> take() { return std::move(bytes_); }

 private:
  std::vector<std::uint8_t> bytes_;
};

}  // namespace avm2::abc
