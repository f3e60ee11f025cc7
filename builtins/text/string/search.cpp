// Finds one string in another, at any mix of widths.
#include "builtins/text/string/search.h"

#include <algorithm>
#include <cstring>

namespace avm2::builtins {
namespace {

using Latin1 = std::span<const std::uint8_t>;

const std::uint8_t* locate(Latin1 text, Latin1 part) {
  const void* found = part.size() == 1 ? std::memchr(text.data(), part[0], text.size())
                                       : memmem(text.data(), text.size(), part.data(), part.size());
  return static_cast<const std::uint8_t*>(found);
}

template <class Unit, class PartUnit>
const Unit* locate(std::span<const Unit> text, std::span<const PartUnit> part) {
  const auto found = std::search(text.begin(), text.end(), part.begin(), part.end());
  return found == text.end() ? nullptr : &*found;
}

}  // namespace

std::int32_t find_first(const vm::String& text, const vm::String& part, std::uint32_t from) {
  if (part.length() > text.length() - from) return kNotFound;
  if (part.length() == 0) return static_cast<std::int32_t>(from);
  return text.visit([&](auto units) {
    const auto* found = part.visit([&](auto wanted) { return locate(units.subspan(from), wanted); });
    return found == nullptr ? kNotFound : static_cast<std::int32_t>(found - units.data());
  });
}

std::int32_t find_last(const vm::String& text, const vm::String& part, std::uint32_t from) {
  if (part.length() > text.length()) return kNotFound;
  auto place = static_cast<std::int32_t>(std::min(from, text.length() - part.length()));
  if (part.length() == 0) return place;
  return text.visit([&](auto units) {
    return part.visit([&](auto wanted) {
      for (; place != kNotFound; --place) {
        if (units[place] == wanted[0] && std::equal(wanted.begin(), wanted.end(), units.begin() + place)) break;
      }
      return place;
    });
  });
}

}  // namespace avm2::builtins
