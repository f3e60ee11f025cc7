// The state of a ByteArray, which the interpreter reaches directly. The library has the rest of the class.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#include "vm/heap/buffer.h"
#include "vm/objects/object.h"

namespace avm2::vm {

// From the machine's byte order to this one, or back.
template <class T>
T reordered(T number, std::endian order) {
  if (order == std::endian::native) return number;
  if constexpr (sizeof(T) == 2) return std::bit_cast<T>(__builtin_bswap16(std::bit_cast<std::uint16_t>(number)));
  if constexpr (sizeof(T) == 4) return std::bit_cast<T>(__builtin_bswap32(std::bit_cast<std::uint32_t>(number)));
  if constexpr (sizeof(T) == 8) return std::bit_cast<T>(__builtin_bswap64(std::bit_cast<std::uint64_t>(number)));
  return number;
}

// What IDataInput and IDataOutput work on.
struct DataStream : Object {
  bool is_little_endian = false;
  bool uses_amf0 = false;

  [[nodiscard]] std::endian order() const { return is_little_endian ? std::endian::little : std::endian::big; }
};

struct ByteStream : DataStream {
  bool is_shareable = false;
  std::uint32_t position = 0;  // May lie past the end.
  Buffer<std::uint8_t> bytes;

  [[nodiscard]] std::uint32_t available() const { return position < bytes.size() ? bytes.size() - position : 0; }

  // These two make no call. False if the number does not fit in the bytes, or in the room behind them.
  template <class T>
  bool try_read(T& number) {
    if (std::size_t{position} + sizeof(T) > bytes.size()) return false;
    std::memcpy(&number, bytes.data() + position, sizeof(T));
    number = reordered(number, order());
    position += sizeof(T);
    return true;
  }

  template <class T>
  bool try_write(T number) {
    const std::uint32_t start = position;
    const std::size_t end = std::size_t{start} + sizeof(T);
    if (end > bytes.size() && (start > bytes.size() || !bytes.try_grow_into_room(end))) return false;
    number = reordered(number, order());
    position = static_cast<std::uint32_t>(end);
    std::memcpy(bytes.data() + start, &number, sizeof(T));
    return true;
  }
};

}  // namespace avm2::vm
