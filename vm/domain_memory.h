// The li and si instructions' view of the domain memory. It is little-endian, as the hosts that we build on are.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#include "vm/runtime.h"

namespace avm2::vm {

static_assert(std::endian::native == std::endian::little);

// Null if the address is out of range.
template <class T>
std::uint8_t* memory_at(const DomainMemory& domain_memory, std::uint32_t address) {
  const Buffer<std::uint8_t>& memory = *domain_memory.bytes;
  return std::uint64_t{address} + sizeof(T) <= memory.size() ? memory.data() + address : nullptr;
}

template <class T>
auto read_memory(const std::uint8_t* bytes) {
  T value{};
  std::memcpy(&value, bytes, sizeof(T));
  if constexpr (std::is_floating_point_v<T>) {
    return canonical(value);
  } else {
    return static_cast<std::int32_t>(value);
  }
}

template <class T>
void write_memory(std::uint8_t* bytes, T value) {
  std::memcpy(bytes, &value, sizeof(T));
}

[[noreturn]] inline void throw_memory_range() { throw_error(kRangeError, ErrorCode::InvalidRange); }

}  // namespace avm2::vm
