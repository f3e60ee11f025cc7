#include "builtins/text/regexp/syntax/classes.h"

#include <algorithm>
#include <array>
#include <optional>

#include "builtins/text/string/letter_case.h"

namespace avm2::builtins::regexp {
namespace {

using namespace std::string_view_literals;

struct NamedSet {
  std::string_view name;
  std::u32string_view bounds;
};

constexpr auto kPosixSets = std::to_array<NamedSet>({
    {"alnum", U"09AZaz"},
    {"alpha", U"AZaz"},
    {"ascii", U"\0\x7f"sv},
    {"blank", U"\t\t  "},
    {"cntrl", U"\0\x1f\x7f\x7f"sv},
    {"digit", U"09"},
    {"graph", U"!~"},
    {"lower", U"az"},
    {"print", U" ~"},
    {"punct", U"!/:@[`{~"},
    {"space", U"\t\r  "},
    {"upper", U"AZ"},
    {"word", U"09AZ__az"},
    {"xdigit", U"09AFaf"},
});

// In a class, \s holds less than it does elsewhere.
constexpr auto kEscapedSets = std::to_array<NamedSet>({
    {"d", U"09"},
    {"h", U"\t\t  \u00a0\u00a0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000"},
    {"s", U"\t\n\f\r  "},
    {"v", U"\n\r\x85\x85\u2028\u2029"},
    {"w", U"09AZ__az"},
});

std::optional<CharacterSet> find_set(std::span<const NamedSet> sets, std::string_view name) {
  const auto found = std::find_if(sets.begin(), sets.end(), [&](const NamedSet& set) { return set.name == name; });
  return found != sets.end() ? std::optional(CharacterSet(found->bounds)) : std::nullopt;
}

// Whether the text goes on like ":alpha:]", ".x.]" or "=x=]". With anything but letters inside, it is ordinary.
bool sees_posix_name(const Scanner& scanner, std::size_t ahead) {
  const char32_t mark = scanner.peek(ahead++);
  if (!is_one_of(mark, U":.=")) return false;
  if (scanner.peek(ahead) == '^') ++ahead;
  while (is_letter(scanner.peek(ahead))) ++ahead;
  return scanner.peek(ahead) == mark && scanner.peek(ahead + 1) == ']';
}

class ClassReader {
 public:
  ClassReader(Scanner& scanner, Options options, std::uint32_t groups_so_far)
      : scanner_(scanner), options_(options), groups_so_far_(groups_so_far) {}

  CharacterSet read() && {
    require(!sees_posix_name(scanner_, 0));
    skip_quote_marks();
    const bool is_negated = take_unquoted('^');
    // An empty class holds NUL.
    if (take_unquoted(']')) {
      members_.add(0, 0);
    } else {
      while (!take_unquoted(']')) read_member();
    }
    if (options_.ignores_case) add_other_cases();
    if (is_negated) return members_.complement();
    if (has_negated_type_ && !lists_wide_characters_) members_.add(kLastLatin1 + 1, kLastCodePoint);
    return std::move(members_);
  }

 private:
  void skip_quote_marks() {
    while (scanner_.sees("\\E") || (!is_quoting_ && scanner_.sees("\\Q"))) {
      scanner_.next();
      is_quoting_ = scanner_.next() == 'Q';
    }
  }

  bool take_unquoted(char32_t mark) {
    skip_quote_marks();
    return !is_quoting_ && scanner_.take(mark);
  }

  Escape read_character() {
    const char32_t first = scanner_.next();
    if (is_quoting_ || first != '\\') return {Escape::Kind::Character, first};
    const Escape escape = scanner_.escape({groups_so_far_, true, options_.is_strict});
    if (escape.kind != Escape::Kind::Letter || !is_one_of(escape.value, U"bRX")) return escape;
    return {Escape::Kind::Character, escape.value == 'b' ? U'\b' : escape.value};
  }

  void read_member() {
    if (!is_quoting_ && scanner_.peek() == '[' && sees_posix_name(scanner_, 1)) return add_posix_set();
    Escape first = read_character();
    if (first.kind == Escape::Kind::Letter && add_escaped_set(first.value)) return;
    if (first.kind != Escape::Kind::Character) {
      require(!options_.is_strict);
      first.value = scanner_.previous();
    }
    const char32_t last = read_end_of_range().value_or(first.value);
    require(first.value <= last);
    members_.add(first.value, last);
    members_.add(other_cases_past_ascii(first.value, last, options_));
    lists_wide_characters_ |= last > (options_.ignores_case ? kLastAscii : kLastLatin1);
    require(members_.ranges().size() <= kMaxFlashSize);
  }

  // A hyphen that no plain character follows is left, to be a member itself.
  std::optional<char32_t> read_end_of_range() {
    skip_quote_marks();
    const Scanner at_hyphen = scanner_;
    if (!take_unquoted('-')) return std::nullopt;
    if (!take_unquoted(']')) {
      if (const Escape last = read_character(); last.kind == Escape::Kind::Character) return last.value;
    }
    scanner_ = at_hyphen;
    return std::nullopt;
  }

  void add_posix_set() {
    require(scanner_.take("[:"));
    const bool is_negated = scanner_.take('^');
    const std::string name = scanner_.word();
    scanner_.take(":]");
    const bool is_either_case = options_.ignores_case && (name == "lower" || name == "upper");
    const std::optional<CharacterSet> set = find_set(kPosixSets, is_either_case ? "alpha" : name);
    if (!set) throw Malformed();
    members_.add(is_negated ? set->complement(kLastLatin1) : *set);
  }

  bool add_escaped_set(char32_t letter) {
    const bool is_negated = letter < 'a';
    const auto name = static_cast<char>(is_negated ? other_case(letter) : letter);
    const std::optional<CharacterSet> set = find_set(kEscapedSets, {&name, 1});
    if (!set) return false;
    const bool is_wide = set->ranges().back().last > kLastLatin1;
    members_.add(is_negated ? set->complement(is_wide ? kLastCodePoint : kLastLatin1) : *set);
    // Two faults of Flash's: so [\S\s] lacks the vertical tab, though [\s\S] has it.
    if (letter == 's') members_.remove('\v');
    if (letter == 'V') members_.add(U'\u2029', U'\u2029');
    lists_wide_characters_ |= is_wide;
    has_negated_type_ |= is_negated;
    return true;
  }

  void add_other_cases() {
    for (char32_t letter = 'A'; letter <= 'z'; ++letter) {
      if (is_letter(letter) && members_.contains(letter)) members_.add(other_case(letter), other_case(letter));
    }
  }

  Scanner& scanner_;
  Options options_;
  std::uint32_t groups_so_far_;
  CharacterSet members_;
  bool is_quoting_ = false;
  // Flash takes \D, \S and \W past Latin-1 only in a class that is not negated, and lists nothing of its own there.
  bool has_negated_type_ = false;
  bool lists_wide_characters_ = false;
};

}  // namespace

CharacterSet other_cases_past_ascii(char32_t first, char32_t last, Options options) {
  CharacterSet cases;
  if (!options.ignores_case || !options.knows_all_cases) return cases;
  for (char32_t letter = std::max<char32_t>(first, kLastAscii + 1); letter <= std::min<char32_t>(last, 0xffff);
       ++letter) {
    const auto unit = static_cast<char16_t>(letter);
    for (const char32_t other : {upper_case_of(unit), lower_case_of(unit)}) {
      if (other > kLastAscii && (other < first || other > last)) cases.add(other, other);
    }
  }
  return cases;
}

CharacterSet read_class(Scanner& scanner, Options options, std::uint32_t groups_so_far) {
  return ClassReader(scanner, options, groups_so_far).read();
}

}  // namespace avm2::builtins::regexp
