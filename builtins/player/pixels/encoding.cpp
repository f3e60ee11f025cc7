// BitmapData.encode, which writes PNG.
#include <zlib.h>

#include <string_view>

#include "builtins/bytes/byte_array.h"
#include "builtins/bytes/compression.h"
#include "builtins/checks.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "builtins/player/pixels/declarations.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kPngOptions{"flash.display", "PNGEncoderOptions"};
constexpr ClassName kJpegOptions{"flash.display", "JPEGEncoderOptions"};
constexpr ClassName kJpegXrOptions{"flash.display", "JPEGXREncoderOptions"};

void write_chunk(ByteArray& out, std::string_view type, Bytes content) {
  out.write(static_cast<std::uint32_t>(content.size()));
  const std::uint32_t start = out.position;
  out.write_bytes(as_bytes(type));
  out.write_bytes(content);
  out.write(static_cast<std::uint32_t>(crc32(0, &out.bytes[start], out.position - start)));
}

vm::Buffer<std::uint8_t> png_header(const Pixels& pixels, const PixelArea& area) {
  constexpr std::uint8_t kBitsPerChannel = 8;
  constexpr std::uint8_t kRgb = 2;
  constexpr std::uint8_t kRgba = 6;
  ByteArray& header = *ByteArray::create();
  header.write(static_cast<std::uint32_t>(area.width()));
  header.write(static_cast<std::uint32_t>(area.height()));
  header.write(kBitsPerChannel);
  header.write(pixels.is_transparent ? kRgba : kRgb);
  header.bytes.resize(header.position + 3);  // The only compression, the only filters, and no interlacing.
  return header.bytes;
}

vm::Buffer<std::uint8_t> png_rows(const Pixels& pixels, const PixelArea& area) {
  constexpr std::uint8_t kUnfiltered = 0;
  vm::Buffer<std::uint8_t> rows;
  area.for_each([&](PixelPosition at) {
    if (at.x == area.left) rows.push_back(kUnfiltered);
    const Color color = pixels.get(at);
    for (const Channel channel : kChannels) {
      if (channel == Channel::Alpha && !pixels.is_transparent) continue;
      rows.push_back(static_cast<std::uint8_t>(level_of(color, channel)));
    }
  });
  return rows;
}

ByteArray* encode(BitmapData& self, Rectangle* rect, ObjectValue options, ByteArray* given) {
  const Pixels pixels = self.valid_pixels();
  const PixelArea area = pixels.clip(rect);
  if (options.value.is_nullish()) vm::throw_error(vm::kTypeError, vm::ErrorCode::NullParameter, {"compressor"});
  if (is_builtin_instance(options.value, kJpegOptions)) throw_not_drawn("BitmapData.encode as JPEG");
  if (is_builtin_instance(options.value, kJpegXrOptions)) throw_not_drawn("BitmapData.encode as JPEG XR");
  if (!is_builtin_instance(options.value, kPngOptions) || area.count() == 0) {
    vm::throw_error(vm::kArgumentError, vm::ErrorCode::InvalidParameter);
  }
  ByteArray& out = given != nullptr ? *given : *ByteArray::create();
  out.write_bytes(as_bytes("\x89PNG\r\n\x1A\n"));
  write_chunk(out, "IHDR", png_header(pixels, area).span());
  write_chunk(out, "IDAT", compress(png_rows(pixels, area).span(), Compression::Zlib).span());
  write_chunk(out, "IEND", {});
  return &out;
}

}  // namespace

void add_pixel_encoding(Declaration& bitmap) { bitmap.method<&encode>("encode", {nullptr}); }

}  // namespace avm2::builtins
