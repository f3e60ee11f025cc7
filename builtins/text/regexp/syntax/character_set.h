// Sets of code points.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

namespace avm2::builtins::regexp {

inline constexpr char32_t kLastAscii = 0x7f;
inline constexpr char32_t kLastLatin1 = 0xff;
inline constexpr char32_t kLastCodePoint = 0x10ffff;

class CharacterSet {
 public:
  struct Range {
    char32_t first = 0;
    char32_t last = 0;
  };

  CharacterSet() = default;
  // From the first and last of each range: U"az__" holds the small letters and the underscore.
  explicit CharacterSet(std::u32string_view bounds) {
    for (std::size_t i = 0; i < bounds.size(); i += 2) add(bounds[i], bounds[i + 1]);
  }

  void add(char32_t first, char32_t last) {
    const auto from = std::partition_point(ranges_.begin(), ranges_.end(), [&](Range r) { return r.last + 1 < first; });
    const auto to = std::partition_point(from, ranges_.end(), [&](Range r) { return r.first <= last + 1; });
    const Range joined =
        from == to ? Range{first, last} : Range{std::min(first, from->first), std::max(last, to[-1].last)};
    ranges_.insert(ranges_.erase(from, to), joined);
  }
  void add(const CharacterSet& other) {
    for (const Range range : other.ranges_) add(range.first, range.last);
  }

  void remove(char32_t character) {
    CharacterSet others = complement();
    others.add(character, character);
    *this = others.complement();
  }

  [[nodiscard]] bool contains(char32_t character) const {
    const auto range =
        std::partition_point(ranges_.begin(), ranges_.end(), [&](Range r) { return r.last < character; });
    return range != ranges_.end() && range->first <= character;
  }

  // All others, up to `last`.
  [[nodiscard]] CharacterSet complement(char32_t last = kLastCodePoint) const {
    CharacterSet others;
    char32_t next = 0;
    for (const Range range : ranges_) {
      if (next < range.first && next <= last)
        others.ranges_.push_back({next, std::min<char32_t>(range.first - 1, last)});
      next = range.last + 1;
    }
    if (next <= last) others.ranges_.push_back({next, last});
    return others;
  }

  // In ascending order, with gaps between them.
  [[nodiscard]] std::span<const Range> ranges() const { return ranges_; }

 private:
  std::vector<Range> ranges_;
};

}  // namespace avm2::builtins::regexp
