// utf8proc's case mappings, less those that Unicode gained after Flash's were fixed.
#include "builtins/text/string/letter_case.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <string>

namespace avm2::builtins {
namespace {

using vm::String;

struct Range {
  char16_t first;
  char16_t last;
};

// Found by comparing the two on every code unit.
constexpr auto kWithoutUpperCase = std::to_array<Range>({
    {0x00b5, 0x00df}, {0x0180, 0x0180}, {0x019a, 0x019e}, {0x023c, 0x0252}, {0x025c, 0x025c}, {0x0261, 0x0261},
    {0x0265, 0x0266}, {0x026a, 0x026c}, {0x0271, 0x0271}, {0x027d, 0x027d}, {0x0282, 0x0282}, {0x0287, 0x0287},
    {0x0289, 0x0289}, {0x028c, 0x028c}, {0x029d, 0x029e}, {0x0371, 0x037d}, {0x03d7, 0x03d7}, {0x03f3, 0x03f3},
    {0x03f8, 0x03fb}, {0x04c6, 0x04c6}, {0x04ca, 0x04ca}, {0x04ce, 0x04cf}, {0x04fb, 0x052f}, {0x10d0, 0x1d8e},
    {0x1efb, 0x1eff}, {0x214e, 0x214e}, {0x2184, 0x2184}, {0x2c30, 0xabbf},
});
constexpr auto kWithoutLowerCase = std::to_array<Range>({
    {0x0220, 0x0220},
    {0x023a, 0x037f},
    {0x03cf, 0x03cf},
    {0x03f7, 0x03ff},
    {0x04c0, 0x04c0},
    {0x04c5, 0x04c5},
    {0x04c9, 0x04c9},
    {0x04cd, 0x04cd},
    {0x04fa, 0x052e},
    {0x10c7, 0x1cbf},
    {0x1e9e, 0x1e9e},
    {0x1efa, 0x1efe},
    {0x2132, 0x2132},
    {0x2183, 0x2183},
    {0x2c00, 0xa7f5},
});

constexpr char16_t kFinalSigma = 0x03c2;
constexpr char16_t kCapitalFinalSigma = 0x03a2;  // Unassigned in Unicode.
constexpr char16_t kLunateSigma = 0x03f2;
constexpr char16_t kCapitalSigma = 0x03a3;
constexpr Range kGeorgianCapitals{0x10a0, 0x10c5};
constexpr char16_t kFirstGeorgianLetter = 0x10d0;

bool contains(std::span<const Range> ranges, char16_t unit) {
  const auto range = std::partition_point(ranges.begin(), ranges.end(), [&](Range r) { return r.last < unit; });
  return range != ranges.end() && range->first <= unit;
}

template <char16_t (*kMap)(char16_t)>
String* map_units(String& text) {
  static const std::array<char16_t, 0x100> kOfLatin1 = [] {
    std::array<char16_t, 0x100> table{};
    for (std::size_t unit = 0; unit < table.size(); ++unit) table[unit] = kMap(static_cast<char16_t>(unit));
    return table;
  }();
  const auto map = [](char16_t unit) { return unit < kOfLatin1.size() ? kOfLatin1[unit] : kMap(unit); };
  return text.visit([&](auto units) {
    auto unit = std::find_if(units.begin(), units.end(), [&](char16_t u) { return map(u) != u; });
    if (unit == units.end()) return &text;
    vm::StringBuilder mapped;
    mapped.append(text, 0, unit - units.begin());
    for (; unit != units.end(); ++unit) mapped.append(map(*unit));
    return mapped.finish();
  });
}

}  // namespace

char16_t upper_case_of(char16_t unit) {
  if (unit < 0x80) return unit >= 'a' && unit <= 'z' ? unit - 'a' + 'A' : unit;
  if (unit == kFinalSigma) return kCapitalFinalSigma;
  if (unit == kLunateSigma) return kCapitalSigma;
  return contains(kWithoutUpperCase, unit) ? unit : static_cast<char16_t>(utf8proc_toupper(unit));
}

char16_t lower_case_of(char16_t unit) {
  if (unit < 0x80) return unit >= 'A' && unit <= 'Z' ? unit - 'A' + 'a' : unit;
  if (unit == kCapitalFinalSigma) return kFinalSigma;
  if (contains({&kGeorgianCapitals, 1}, unit)) return unit - kGeorgianCapitals.first + kFirstGeorgianLetter;
  return contains(kWithoutLowerCase, unit) ? unit : static_cast<char16_t>(utf8proc_tolower(unit));
}

String* to_upper_case(String& text) { return map_units<upper_case_of>(text); }
String* to_lower_case(String& text) { return map_units<lower_case_of>(text); }

}  // namespace avm2::builtins
