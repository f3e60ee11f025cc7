// The declarations of this folder, for the player's table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_bitmap_drawable(Declaration& interface);
void declare_bitmap_data(Declaration& bitmap);

// BitmapData's methods, in a file for each group.
void add_pixel_access(Declaration& bitmap);
void add_pixel_painting(Declaration& bitmap);
void add_pixel_transfers(Declaration& bitmap);
void add_pixel_queries(Declaration& bitmap);
void add_pixel_noise(Declaration& bitmap);
void add_pixel_encoding(Declaration& bitmap);

}  // namespace avm2::builtins
