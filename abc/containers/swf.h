// The SWF container, as far as it concerns ActionScript 3.
#pragma once

#include <cstdint>
#include <span>

#include "abc/program.h"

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
inline constexpr std::uint32_t kSwfLazyBlockFlag = 1;
inline constexpr int kSwfMaxFrames = UINT16_MAX;

// True of an encrypted SWF too, so that it gets its own refusal.
bool is_swf(std::span<const std::uint8_t> bytes);

// Throws InputError. The second form is for a SWF inside an archive, where the archive's size sets the limit.
Program read_swf(std::span<const std::uint8_t> bytes);
Program read_swf(std::span<const std::uint8_t> bytes, std::size_t max_unpacked_bytes);

}  // namespace avm2::abc
