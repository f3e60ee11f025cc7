#include "builtins/player/movie/embedded_bitmap.h"

#include <fmt/core.h>

#include "builtins/player/images/image.h"
#include "builtins/player/movie/omissions.h"
#include "builtins/player/movie/symbols.h"
#include "vm/errors.h"

namespace avm2::builtins {

std::optional<Pixels> embedded_pixels(const vm::Type& type) {
  constexpr vm::ErrorCode kInvalidData{2136};
  const BoundSymbol symbol = symbol_of(type);
  if (!symbol.is(abc::CharacterKind::Bitmap)) return std::nullopt;
  try {
    return decode_bitmap(*symbol.character, symbol.movie->contents.jpeg_tables);
  } catch (const ImageError& error) {
    note_omission(fmt::format("the bitmap of {} cannot be read: {}", to_string(*symbol.type), error.what()));
    vm::throw_error(vm::Error::kClass, kInvalidData, {symbol.movie->program->name});
  }
}

}  // namespace avm2::builtins
