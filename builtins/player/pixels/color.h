// Arithmetic on colours of the form 0xAARRGGBB, with Flash's rounding.
//
// A program gives and gets straight colours. A bitmap stores premultiplied ones, whose red, green and blue are scaled
// by their alpha, so a colour that is nearly transparent does not come back as it went in.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace avm2::builtins {

using Color = std::uint32_t;

// Its value is its place in a Color, in bits.
enum class Channel : std::uint8_t { Alpha = 24, Red = 16, Green = 8, Blue = 0 };

inline constexpr std::array kChannels{Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha};
inline constexpr std::uint32_t kFull = 255;
inline constexpr Color kOpaque = 0xFF000000;

template <class T>
constexpr T of_channel(Channel channel, T red, T green, T blue, T alpha) {
  if (channel == Channel::Red) return red;
  if (channel == Channel::Green) return green;
  return channel == Channel::Blue ? blue : alpha;
}

// Its constant in BitmapDataChannel.
constexpr std::uint32_t flag_of(Channel channel) { return of_channel(channel, 1U, 2U, 4U, 8U); }

constexpr std::uint32_t level_of(Color color, Channel channel) { return color >> static_cast<int>(channel) & kFull; }
constexpr std::uint32_t alpha_of(Color color) { return level_of(color, Channel::Alpha); }

constexpr Color with_level(Color color, Channel channel, std::uint32_t level) {
  const int place = static_cast<int>(channel);
  return (color & ~(kFull << place)) | std::min(level, kFull) << place;
}

// Asks `level(channel)` in the order of kChannels. More than 255 counts as 255.
template <class Level>
constexpr Color make_color(Level level) {
  Color color = 0;
  for (const Channel channel : kChannels) color = with_level(color, channel, level(channel));
  return color;
}

constexpr Color premultiply(Color color) {
  const std::uint32_t alpha = alpha_of(color);
  if (alpha == kFull) return color;
  return make_color([=](Channel channel) { return (level_of(color | kOpaque, channel) * alpha + 127) / kFull; });
}

constexpr Color unmultiply(Color color) {
  const std::uint32_t alpha = alpha_of(color);
  if (alpha == kFull) return color;
  const std::uint32_t factor = alpha == 0 ? 0 : (kFull << 8) / alpha;  // With eight bits of fraction.
  return make_color([=](Channel channel) {
    return channel == Channel::Alpha ? alpha : (level_of(color, channel) * factor + 127) >> 8;
  });
}

// Both are premultiplied.
constexpr Color blend(Color above, Color below) {
  const std::uint32_t showing = 256 - alpha_of(above);
  return make_color(
      [=](Channel channel) { return level_of(above, channel) + (level_of(below, channel) * showing >> 8); });
}

}  // namespace avm2::builtins
