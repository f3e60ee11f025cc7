// flash.utils.ByteArray: bytes, and a position at which to read and write them.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string_view>

#include "vm/objects/byte_stream.h"

namespace avm2::builtins {

using Bytes = std::span<const std::uint8_t>;

inline constexpr std::uint32_t kAmf0 = 0;
inline constexpr std::uint32_t kAmf3 = 3;
inline constexpr std::uint32_t kMinDomainMemoryLength = 1024;

inline std::string_view as_text(Bytes bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }
inline Bytes as_bytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

// EOFError #2030.
[[noreturn]] void throw_end_of_data();
// RangeError #2006.
[[noreturn]] void throw_out_of_bounds();

using vm::DataStream;

struct ByteArray : vm::ByteStream {
  static constexpr vm::Kind kKind = vm::Kind::ByteArray;
  static constexpr vm::ClassName kClass{"flash.utils", "ByteArray"};

  // With a copy of `content`, and positioned at its start.
  static ByteArray* create(Bytes content = {});

  // Throws EOFError unless `count` more bytes can be read.
  void require(std::size_t count) const {
    if (count > available()) throw_end_of_data();
  }

  Bytes read_bytes(std::size_t count) {
    require(count);
    if (count == 0) return {};
    position += static_cast<std::uint32_t>(count);
    return bytes.span().subspan(position - count, count);
  }

  // `content` may lie in this array.
  void write_bytes(Bytes content) {
    const std::size_t end = position + content.size();
    if (end > bytes.size()) bytes.resize(end);
    if (!content.empty()) std::memmove(bytes.data() + position, content.data(), content.size());
    position = static_cast<std::uint32_t>(end);
  }

  template <class T>
  T read(std::endian byte_order = std::endian::big) {
    T number{};
    std::memcpy(&number, read_bytes(sizeof(T)).data(), sizeof(T));
    number = vm::reordered(number, byte_order);
    if constexpr (std::is_floating_point_v<T>) return static_cast<T>(vm::canonical(number));
    return number;
  }

  template <class T>
  void write(T number, std::endian byte_order = std::endian::big) {
    write_bytes(std::bit_cast<std::array<std::uint8_t, sizeof(T)>>(vm::reordered(number, byte_order)));
  }
};

// Another's bytes, with a byte order of its own. An IExternalizable gets one.
struct BorrowedStream : DataStream {
  ByteArray* source = nullptr;
};

}  // namespace avm2::builtins
