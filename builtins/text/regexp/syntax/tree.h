// A pattern as Flash understands it. Nothing here depends on how it was spelled: names have become numbers, classes
// have become sets, and each node knows the options that hold where it stands.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "builtins/text/regexp/syntax/character_set.h"

namespace avm2::builtins::regexp {

// Thrown for a pattern that Flash does not compile. Flash says nothing of why, so there is no message.
struct Malformed {};

inline void require(bool is_well_formed) {
  if (!is_well_formed) throw Malformed();
}

// Flash compiles no pattern into more bytes than this.
inline constexpr std::uint32_t kMaxFlashSize = 65536;

struct Options {
  bool ignores_case = false;       // i
  bool is_multiline = false;       // m
  bool is_dotall = false;          // s
  bool is_extended = false;        // x
  bool is_ungreedy = false;        // U
  bool allows_same_names = false;  // J
  bool is_strict = false;          // X: an unknown escape is an error.
  bool knows_all_cases = false;    // As in RegExpFlags.
};

struct Repeat {
  enum class Greed : std::uint8_t { Greedy, Lazy, Possessive };
  static constexpr std::uint32_t kEndless = std::numeric_limits<std::uint32_t>::max();

  std::uint32_t least = 1;
  std::uint32_t most = 1;
  Greed greed = Greed::Greedy;

  [[nodiscard]] bool is_once() const { return least == 1 && most == 1 && greed != Greed::Possessive; }
};

struct Node;
using Sequence = std::vector<Node>;

struct Node {
  enum class Kind : std::uint8_t {
    Character,  // `number` is its code point.
    Class,      // `set`, from brackets.
    Type,       // `number` is the letter of an escape such as \d, or a dot.
    Anchor,     // `number` is the letter of an escape such as \b, or ^ or $.
    Verb,       // `spelling` is all of it.
    Reference,  // To what group `number` captured.
    Call,       // Of group `number`, or of the whole pattern.
    // The rest have branches, and all but the last two a `spelling` that opens them.
    Group,
    Capture,  // `number` is its own.
    Atomic,
    Lookahead,
    Lookbehind,
    Definitions,
    IfAsserted,  // The assertion is the first node of the first branch.
    IfCaptured,  // Group `number`.
    IfCalled,    // Group `number`, or any if that is 0.
  };

  Kind kind = Kind::Group;
  Options options{};
  std::uint32_t number = 0;
  Repeat repeat{};
  std::string_view spelling{};
  CharacterSet set{};
  std::vector<Sequence> branches{};

  [[nodiscard]] bool is_assertion() const { return kind == Kind::Lookahead || kind == Kind::Lookbehind; }
  [[nodiscard]] bool is_conditional() const { return kind >= Kind::IfAsserted; }
};

struct GroupName {
  std::string text;
  std::uint32_t number = 0;
};

struct Tree {
  Node root;
  std::uint32_t group_count = 0;
  std::vector<GroupName> names;  // In the order of the pattern.
  std::string_view newline;      // Such as "(*CR)", if the pattern starts with it.
  // Unless the pattern names CR or LF, no match starts between the two.
  bool names_cr_or_lf = false;
};

}  // namespace avm2::builtins::regexp
