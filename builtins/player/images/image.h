// Turns image files and the bitmaps of a SWF into pixels.
#pragma once

#include <optional>
#include <stdexcept>

#include "abc/containers/swf_contents.h"
#include "builtins/bytes/byte_array.h"
#include "builtins/player/pixels/pixels.h"

namespace avm2::builtins {

// All that decodes throws this. The message gives the cause.
class ImageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct ImageFormat {
  const char* content_type = nullptr;
  Pixels (*decode)(Bytes file) = nullptr;
};

// By its first bytes. Nothing unless it is PNG, JPEG or GIF.
std::optional<ImageFormat> format_of(Bytes file);

Pixels decode_png(Bytes file);
Pixels decode_jpeg(Bytes file);
// Its first frame, as in Flash.
Pixels decode_gif(Bytes file);

// Of any of the tags that define one.
Pixels decode_bitmap(const abc::Character& bitmap, Bytes jpeg_tables);

// For the decoders. It refuses a size that is empty or past the limit.
Pixels new_image(std::uint32_t width, std::uint32_t height, bool is_transparent);

constexpr Color color_of(std::uint32_t red, std::uint32_t green, std::uint32_t blue, std::uint32_t alpha = kFull) {
  return alpha << 24 | red << 16 | green << 8 | blue;
}

}  // namespace avm2::builtins
