// What the tags of a SWF say beside its code: its frames, the things that it defines, and their classes.
// Every view points into the tags.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "abc/containers/swf_tags.h"

namespace avm2::abc {

// A label, or the start of a scene.
struct NamedFrame {
  int frame = 0;  // Counted from 0.
  std::string_view name;
};

// The frames of the whole file, or of one sprite in it.
struct Timeline {
  int frame_count = 0;                      // Those that it shows, whatever it declares.
  std::vector<NamedFrame> labels;           // In the order of their frames.
  std::vector<NamedFrame> scenes;           // Likewise.
  std::optional<int> first_frame_with_art;  // The first that places anything.
};

enum class CharacterKind : std::uint8_t { Binary, Bitmap, Sprite, Sound, Font, Art };

// Something that a tag defines and gives a number.
struct Character {
  CharacterKind kind = CharacterKind::Art;
  SwfTag tag = SwfTag::End;
  Fields::Bytes content;  // What follows the number. Of binary data, the data alone.
  Timeline timeline;      // Of a sprite.
};

// Ties a class to a character.
struct Symbol {
  std::uint16_t character = 0;
  int frame = 0;
  std::string_view class_name;
};

struct SwfContents {
  Timeline timeline;
  std::map<std::uint16_t, Character> characters;
  std::vector<Symbol> symbols;              // In the order of the file.
  std::optional<std::uint32_t> background;  // 0xRRGGBB.
  Fields::Bytes jpeg_tables;                // Shared by all DefineBits tags.

  // Null if the file does not define it.
  [[nodiscard]] const Character* character_of(const Symbol& symbol) const;
  // The one that names the document class, or null.
  [[nodiscard]] const Symbol* root_symbol() const;
};

// Skips whatever is cut off, as Flash does. Throws InputError past the limit on labels and symbols.
SwfContents read_contents(Fields::Bytes tags);

}  // namespace avm2::abc
