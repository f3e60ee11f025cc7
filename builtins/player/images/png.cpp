// PNG, through libpng. Gamma and colour profiles are ignored.
#include <png.h>

#include <algorithm>
#include <array>
#include <bit>
#include <csetjmp>
#include <new>
#include <string>

#include "builtins/player/images/image.h"

namespace avm2::builtins {
namespace {

class PngReader {
 public:
  explicit PngReader(Bytes file)
      : rest_(file),
        png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, on_warning)),
        info_(png_create_info_struct(png_)) {}
  ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;

  // libpng leaves by longjmp, so nothing that this calls may hold an object with a destructor meanwhile.
  Pixels read() {
    if (info_ == nullptr) throw std::bad_alloc();
    if (setjmp(png_jmpbuf(png_)) != 0) throw ImageError("the PNG data is damaged: " + failure_);
    png_set_read_fn(png_, this, on_read);
    png_read_info(png_, info_);
    return read_pixels();
  }

 private:
  Pixels read_pixels() {
    const bool has_alpha =
        (png_get_color_type(png_, info_) & PNG_COLOR_MASK_ALPHA) != 0 || png_get_valid(png_, info_, PNG_INFO_tRNS) != 0;
    const Pixels pixels = new_image(png_get_image_width(png_, info_), png_get_image_height(png_, info_), has_alpha);
    png_set_expand(png_);
    png_set_strip_16(png_);
    png_set_gray_to_rgb(png_);
    png_set_add_alpha(png_, kFull, PNG_FILLER_AFTER);
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    for (int pass = 0; pass < passes; ++pass) {
      for (Coordinate y = 0; y < pixels.height; ++y) {
        png_read_row(png_, reinterpret_cast<png_bytep>(&pixels[{0, y}]), nullptr);
      }
    }
    for (Color& color : pixels.all()) {
      const auto [red, green, blue, alpha] = std::bit_cast<std::array<std::uint8_t, 4>>(color);
      color = pixels.stored(color_of(red, green, blue, alpha));
    }
    return pixels;
  }

  static void on_read(png_structp png, png_bytep target, std::size_t count) {
    Bytes& rest = static_cast<PngReader*>(png_get_io_ptr(png))->rest_;
    if (count > rest.size()) png_error(png, "it is cut off");
    std::copy_n(rest.begin(), count, target);
    rest = rest.subspan(count);
  }

  static void on_error(png_structp png, png_const_charp message) {
    static_cast<PngReader*>(png_get_error_ptr(png))->failure_ = message;
    png_longjmp(png, 1);
  }

  static void on_warning(png_structp /*png*/, png_const_charp /*message*/) {}

  Bytes rest_;
  std::string failure_;
  png_structp png_;
  png_infop info_;
};

}  // namespace

Pixels decode_png(Bytes file) { return PngReader(file).read(); }

}  // namespace avm2::builtins
