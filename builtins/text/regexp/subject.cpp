// What was worked out for a long subject with surrogates is kept for as long as the subject lives.
#include "builtins/text/regexp/subject.h"

#include <algorithm>
#include <array>

#include "builtins/text/surrogates.h"
#include "vm/runtime.h"

namespace avm2::builtins::regexp {
namespace {

using vm::String;

// Up to this many units, doing the work again costs less than keeping notes.
constexpr std::uint32_t kShort = 256;

struct Place {
  std::uint32_t offset = 0;
  std::uint32_t index = 0;
};

struct Notes {
  void** subject = nullptr;  // A weak link.
  Notes* next = nullptr;
  String* well_formed = nullptr;
  Place latest{};
};

class Notebook {
 public:
  Notes& notes_on(const String& subject) {
    Notes*& first = chains_[reinterpret_cast<std::uintptr_t>(&subject) / vm::heap::kGranule % kChains];
    for (Notes* notes = first; notes != nullptr; notes = notes->next) {
      if (*notes->subject == &subject) return *notes;
    }
    // Notes on dead subjects are dropped each time that their number has grown by an eighth.
    if (++added_since_sweep_ > count_ / 8) sweep();
    auto** link = static_cast<void**>(vm::allocate_bytes(sizeof(void*)));
    *link = const_cast<String*>(&subject);
    vm::heap::make_weak(link);
    ++count_;
    first = vm::create<Notes>(link, first);
    return *first;
  }

 private:
  static constexpr std::size_t kChains = 1021;

  void sweep() {
    added_since_sweep_ = 0;
    for (Notes*& first : chains_) {
      for (Notes** place = &first; *place != nullptr;) {
        if (*(*place)->subject == nullptr) {
          *place = (*place)->next;
          --count_;
        } else {
          place = &(*place)->next;
        }
      }
    }
  }

  std::array<Notes*, kChains> chains_{};
  std::size_t count_ = 0;
  std::size_t added_since_sweep_ = 0;
};

Notes& notes_on(const String& subject) { return vm::runtime().state<Notebook>().notes_on(subject); }

String* replace_lone_surrogates(const String& subject) {
  std::u16string units = subject.utf16();
  for (std::uint32_t i = 0; i < subject.length(); i = after_character(subject, i)) {
    if (!is_pair_at(subject, i)) units[i] = static_cast<char16_t>(character_at(subject, i));
  }
  return String::from_utf16(units);
}

// Moves until the place has `wanted` for its `measure`, or is at the end.
Place seek(const String& text, std::uint32_t Place::*measure, std::uint32_t wanted) {
  Place from_start;
  Place& place = wanted > kShort ? notes_on(text).latest : from_start;
  if (wanted < place.*measure / 2) place = {};
  for (; place.*measure > wanted; --place.index) place.offset -= is_trail_surrogate(text.at(place.offset - 1)) ? 2 : 1;
  for (; place.*measure < wanted && place.offset < text.length(); ++place.index) {
    place.offset = after_character(text, place.offset);
  }
  return place;
}

}  // namespace

String& well_formed(String& subject) {
  if (!subject.is_wide() || subject.surrogates() != String::Surrogates::SomeAlone) return subject;
  if (subject.length() <= kShort) return *replace_lone_surrogates(subject);
  Notes& notes = notes_on(subject);
  if (notes.well_formed == nullptr) notes.well_formed = replace_lone_surrogates(subject);
  return *notes.well_formed;
}

std::uint32_t size_in_utf8(const String& text, std::uint32_t from, std::uint32_t to) {
  std::uint32_t size = 0;
  for (std::uint32_t i = from; i < to; ++i) {
    const char16_t unit = text.at(i);
    const bool takes_three = unit >= 0x800 && !is_lead_surrogate(unit) && !is_trail_surrogate(unit);
    size += 1 + (unit >= 0x80 ? 1 : 0) + (takes_three ? 1 : 0);
  }
  return size;
}

std::uint32_t index_at(const String& text, std::uint32_t offset) {
  if (!text.is_wide() || text.surrogates() == String::Surrogates::None) return offset;
  return seek(text, &Place::offset, offset).index;
}

std::uint32_t offset_of(const String& text, std::uint32_t index) {
  const bool has_pairs = text.is_wide() && text.surrogates() != String::Surrogates::None;
  const std::uint32_t within = std::min(index, text.length());
  const Place place = has_pairs ? seek(text, &Place::index, within) : Place{within, within};
  // Flash takes the size of its copy for the end too.
  const bool is_place = place.index == index || index == size_in_utf8(text, 0, text.length());
  return is_place ? place.offset : text.length() + 1;
}

}  // namespace avm2::builtins::regexp
