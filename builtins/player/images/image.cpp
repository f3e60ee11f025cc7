#include "builtins/player/images/image.h"

#include <fmt/core.h>

namespace avm2::builtins {

std::optional<ImageFormat> format_of(Bytes file) {
  const std::string_view text = as_text(file);
  if (text.starts_with("\x89PNG\r\n\x1a\n")) return ImageFormat{"image/png", decode_png};
  if (text.starts_with("\xff\xd8\xff")) return ImageFormat{"image/jpeg", decode_jpeg};
  if (text.starts_with("GIF87a") || text.starts_with("GIF89a")) return ImageFormat{"image/gif", decode_gif};
  return std::nullopt;
}

Pixels new_image(std::uint32_t width, std::uint32_t height, bool is_transparent) {
  constexpr std::uint64_t kMaxPixels = 8192 * 8192;
  const std::uint64_t count = std::uint64_t{width} * height;
  if (count == 0) throw ImageError("the image has no pixels");
  if (count > kMaxPixels) {
    throw ImageError(fmt::format("an image of {} by {} passes the limit of {} pixels", width, height, kMaxPixels));
  }
  return Pixels::create(static_cast<std::int32_t>(width), static_cast<std::int32_t>(height), is_transparent);
}

}  // namespace avm2::builtins
