// JPEG, through libjpeg.
#include <array>
#include <csetjmp>
#include <cstdio>
#include <string>
#include <vector>

#include "builtins/player/images/image.h"

// These need <cstdio> before them, and each other in this order.
// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

namespace avm2::builtins {
namespace {

class JpegReader {
 public:
  JpegReader() {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = on_error;
    errors_.emit_message = on_warning;
  }
  ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;

  // libjpeg leaves by longjmp, so nothing that this calls may hold an object with a destructor meanwhile.
  Pixels read(Bytes file) {
    if (setjmp(way_out_) != 0) throw ImageError(std::string("the JPEG data is damaged: ") + failure_.data());
    jpeg_create_decompress(&jpeg_);
    jpeg_mem_src(&jpeg_, file.data(), file.size());
    // In a SWF, the tables may be a file of their own before the image's.
    if (jpeg_read_header(&jpeg_, FALSE) == JPEG_HEADER_TABLES_ONLY) jpeg_read_header(&jpeg_, TRUE);
    return read_pixels();
  }

 private:
  Pixels read_pixels() {
    // Flash cannot read it either, and libjpeg would not notice if it were cut off.
    if (jpeg_.arith_code != FALSE) throw ImageError("the JPEG uses arithmetic coding");
    const Pixels pixels = new_image(jpeg_.image_width, jpeg_.image_height, false);
    jpeg_.out_color_space = JCS_RGB;
    jpeg_start_decompress(&jpeg_);
    row_.resize(std::size_t{3} * pixels.width);
    for (Coordinate y = 0; y < pixels.height; ++y) {
      JSAMPROW row = row_.data();
      jpeg_read_scanlines(&jpeg_, &row, 1);
      for (Coordinate x = 0; x < pixels.width; ++x) {
        pixels[{x, y}] = color_of(row[3 * x], row[3 * x + 1], row[3 * x + 2]);
      }
    }
    return pixels;
  }

  static void on_error(j_common_ptr jpeg) {
    auto& self = *static_cast<JpegReader*>(jpeg->client_data);
    jpeg->err->format_message(jpeg, self.failure_.data());
    std::longjmp(self.way_out_, 1);
  }

  // After these, libjpeg would make up the pixels that it cannot read.
  static void on_warning(j_common_ptr jpeg, int /*level*/) {
    const int code = jpeg->err->msg_code;
    if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_BOGUS_PROGRESSION) on_error(jpeg);
    // Any other image is whole once it has all its rows, but a progressive one may be cut off between two scans.
    const auto& self = *static_cast<JpegReader*>(jpeg->client_data);
    if (code == JWRN_JPEG_EOF && self.jpeg_.progressive_mode != FALSE) on_error(jpeg);
  }

  jpeg_decompress_struct jpeg_{};
  jpeg_error_mgr errors_{};
  std::jmp_buf way_out_{};
  std::array<char, JMSG_LENGTH_MAX> failure_{};
  std::vector<JSAMPLE> row_;
};

}  // namespace

Pixels decode_jpeg(Bytes file) { return JpegReader().read(file); }

}  // namespace avm2::builtins
