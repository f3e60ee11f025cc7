// GIF, through giflib.
#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <string>
#include <vector>

#include "builtins/player/images/image.h"

namespace avm2::builtins {
namespace {

struct Pass {
  int first_row = 0;
  int step = 1;
};

constexpr auto kPlain = std::to_array<Pass>({{0, 1}});
constexpr auto kInterlaced = std::to_array<Pass>({{0, 8}, {4, 8}, {2, 4}, {1, 2}});

[[noreturn]] void refuse(int code) {
  const char* cause = GifErrorString(code);
  throw ImageError(std::string("the GIF data is damaged: ") + (cause != nullptr ? cause : "the cause is unknown"));
}

void check(const GifFileType& gif, int result) {
  if (result != GIF_OK) refuse(gif.Error);
}

int on_read(GifFileType* gif, GifByteType* target, int wanted) {
  Bytes& rest = *static_cast<Bytes*>(gif->UserData);
  const std::size_t count = std::min<std::size_t>(wanted, rest.size());
  std::copy_n(rest.begin(), count, target);
  rest = rest.subspan(count);
  return static_cast<int>(count);
}

// Reads up to the pixels of the first frame. Returns the index of its transparent colour.
int find_first_frame(GifFileType& gif) {
  GraphicsControlBlock control{.TransparentColor = NO_TRANSPARENT_COLOR};
  GifRecordType record = UNDEFINED_RECORD_TYPE;
  for (check(gif, DGifGetRecordType(&gif, &record)); record == EXTENSION_RECORD_TYPE;
       check(gif, DGifGetRecordType(&gif, &record))) {
    int code = 0;
    GifByteType* block = nullptr;  // Its length, then its bytes.
    check(gif, DGifGetExtension(&gif, &code, &block));
    if (code == GRAPHICS_EXT_FUNC_CODE && block != nullptr) DGifExtensionToGCB(block[0], block + 1, &control);
    while (block != nullptr) check(gif, DGifGetExtensionNext(&gif, &block));
  }
  if (record != IMAGE_DESC_RECORD_TYPE) refuse(D_GIF_ERR_NO_IMAG_DSCR);
  check(gif, DGifGetImageDesc(&gif));
  return control.TransparentColor;
}

Pixels read_first_frame(GifFileType& gif) {
  const int transparent = find_first_frame(gif);
  const GifImageDesc& frame = gif.Image;
  const ColorMapObject* palette = frame.ColorMap != nullptr ? frame.ColorMap : gif.SColorMap;
  if (palette == nullptr) refuse(D_GIF_ERR_NO_COLOR_MAP);
  if (frame.Width <= 0) refuse(D_GIF_ERR_IMAGE_DEFECT);
  const Pixels pixels =
      new_image(std::max(gif.SWidth, frame.Left + frame.Width), std::max(gif.SHeight, frame.Top + frame.Height), true);

  std::vector<GifPixelType> row(frame.Width);
  for (const Pass& pass : frame.Interlace ? std::span<const Pass>(kInterlaced) : kPlain) {
    for (int y = pass.first_row; y < frame.Height; y += pass.step) {
      check(gif, DGifGetLine(&gif, row.data(), frame.Width));
      for (int x = 0; x < frame.Width; ++x) {
        if (row[x] == transparent || row[x] >= palette->ColorCount) continue;
        const GifColorType& color = palette->Colors[row[x]];
        pixels[{frame.Left + x, frame.Top + y}] = color_of(color.Red, color.Green, color.Blue);
      }
    }
  }
  return pixels;
}

}  // namespace

Pixels decode_gif(Bytes file) {
  int error = 0;
  const auto close = [&error](GifFileType* opened) { DGifCloseFile(opened, &error); };
  const std::unique_ptr<GifFileType, decltype(close)> gif(DGifOpen(&file, on_read, &error), close);
  if (gif == nullptr) refuse(error);
  return read_first_frame(*gif);
}

}  // namespace avm2::builtins
