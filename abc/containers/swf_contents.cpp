#include "abc/containers/swf_contents.h"

#include <algorithm>
#include <string>

#include "abc/containers/swf.h"

namespace avm2::abc {
namespace {

constexpr std::size_t kMaxNames = 1'000'000;

std::optional<CharacterKind> kind_defined_by(SwfTag tag) {
  using enum SwfTag;
  const auto is_among = [tag](auto... tags) { return ((tag == tags) || ...); };
  if (tag == DefineBinaryData) return CharacterKind::Binary;
  if (tag == DefineSprite) return CharacterKind::Sprite;
  if (tag == DefineSound) return CharacterKind::Sound;
  if (is_among(DefineFont, DefineFont2, DefineFont3, DefineFont4)) return CharacterKind::Font;
  if (is_among(DefineBits, DefineBitsJpeg2, DefineBitsJpeg3, DefineBitsJpeg4, DefineBitsLossless,
               DefineBitsLossless2)) {
    return CharacterKind::Bitmap;
  }
  if (is_among(DefineShape, DefineShape2, DefineShape3, DefineShape4, DefineMorphShape, DefineMorphShape2, DefineButton,
               DefineButton2, DefineText, DefineText2, DefineEditText, DefineVideoStream)) {
    return CharacterKind::Art;
  }
  return std::nullopt;
}

void sort_by_frame(std::vector<NamedFrame>& names) {
  std::stable_sort(names.begin(), names.end(), [](const auto& a, const auto& b) { return a.frame < b.frame; });
}

class ContentsReader {
 public:
  SwfContents read(Fields::Bytes bytes) {
    contents_.timeline = read_timeline(bytes, true);
    return std::move(contents_);
  }

 private:
  Timeline read_timeline(Fields::Bytes bytes, bool is_whole_file) {
    Timeline timeline;
    TagReader tags(bytes);
    for (std::optional<Tag> tag = tags.next(); tag && tag->code != SwfTag::End; tag = tags.next()) {
      read_timeline_tag(*tag, timeline);
      if (is_whole_file) read_file_tag(*tag, timeline.frame_count);
    }
    sort_by_frame(timeline.labels);
    sort_by_frame(timeline.scenes);
    return timeline;
  }

  void read_timeline_tag(const Tag& tag, Timeline& timeline) {
    Fields content(tag.content);
    switch (tag.code) {
      case SwfTag::ShowFrame:
        timeline.frame_count = std::min(timeline.frame_count + 1, kSwfMaxFrames);
        break;
      case SwfTag::FrameLabel:  // The table of scenes lists the labels too.
        if (timeline.scenes.empty()) add(timeline.labels, NamedFrame{timeline.frame_count, content.text()});
        break;
      case SwfTag::DefineSceneAndFrameLabelData:
        read_named_frames(content, timeline.scenes);
        read_named_frames(content, timeline.labels);
        break;
      case SwfTag::PlaceObject:
      case SwfTag::PlaceObject2:
      case SwfTag::PlaceObject3:
        if (!timeline.first_frame_with_art) timeline.first_frame_with_art = timeline.frame_count;
        break;
      default:
        break;
    }
  }

  void read_file_tag(const Tag& tag, int frame) {
    Fields content(tag.content);
    if (const std::optional<CharacterKind> kind = kind_defined_by(tag.code)) read_character(*kind, tag);
    if (tag.code == SwfTag::SymbolClass) read_symbols(content, frame);
    if (tag.code == SwfTag::JpegTables) contents_.jpeg_tables = tag.content;
    if (tag.code == SwfTag::SetBackgroundColor && tag.content.size() >= 3 && !contents_.background) {
      contents_.background = tag.content[0] << 16 | tag.content[1] << 8 | tag.content[2];
    }
  }

  void read_character(CharacterKind kind, const Tag& tag) {
    Fields content(tag.content);
    const auto number = static_cast<std::uint16_t>(content.little_endian(2));
    if (content.is_overrun() || contents_.characters.contains(number)) return;
    if (kind == CharacterKind::Binary) content.take(4);  // Reserved.
    if (kind == CharacterKind::Sprite) content.take(2);  // The number of frames that it declares.
    Character character{kind, tag.code, content.rest()};
    if (kind == CharacterKind::Sprite) character.timeline = read_timeline(content.rest(), false);
    contents_.characters.emplace(number, std::move(character));
  }

  void read_named_frames(Fields& content, std::vector<NamedFrame>& names) {
    for (std::uint32_t left = content.variable_length(); left > 0; --left) {
      const std::uint32_t frame = std::min<std::uint32_t>(content.variable_length(), kSwfMaxFrames);
      const std::string_view name = content.text();
      if (content.is_overrun()) return;
      add(names, NamedFrame{static_cast<int>(frame), name});
    }
  }

  void read_symbols(Fields& content, int frame) {
    for (std::uint32_t left = content.little_endian(2); left > 0; --left) {
      const auto character = static_cast<std::uint16_t>(content.little_endian(2));
      const std::string_view name = content.text();
      if (content.is_overrun()) return;
      if (!name.empty()) add(contents_.symbols, Symbol{character, frame, name});
    }
  }

  template <class Entry>
  void add(std::vector<Entry>& entries, const Entry& entry) {
    if (++names_ > kMaxNames) {
      throw InputError("it holds more than the limit of " + std::to_string(kMaxNames) + " labels, scenes and symbols");
    }
    entries.push_back(entry);
  }

  SwfContents contents_;
  std::size_t names_ = 0;
};

}  // namespace

const Character* SwfContents::character_of(const Symbol& symbol) const {
  const auto found = characters.find(symbol.character);
  return found != characters.end() ? &found->second : nullptr;
}

// Compilers give the root the number 0. Obfuscators give it any that the file does not define.
const Symbol* SwfContents::root_symbol() const {
  auto found = std::find_if(symbols.begin(), symbols.end(), [](const Symbol& symbol) { return symbol.character == 0; });
  if (found == symbols.end()) {
    found = std::find_if(symbols.begin(), symbols.end(),
                         [&](const Symbol& symbol) { return symbol.frame == 0 && character_of(symbol) == nullptr; });
  }
  return found != symbols.end() ? &*found : nullptr;
}

SwfContents read_contents(Fields::Bytes tags) { return ContentsReader().read(tags); }

}  // namespace avm2::abc
