// The text is ASCII, and uses only the part of PCRE2's syntax that can be read in one way. Every character but a letter
// or a digit is written by its number, every class as ranges, and no group has a name.
#include "builtins/text/regexp/writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <set>
#include <utility>

#include "builtins/text/regexp/syntax/scanner.h"
#include "builtins/text/surrogates.h"

namespace avm2::builtins::regexp {
namespace {

using Kind = Node::Kind;
using pcre::Encoding;

constexpr std::u32string_view kBoundsOfSpaces =
    U"\t\n\f\r  \u00a0\u00a0\u200b\u200b\u2060\u2060\u3000\u3000\ufeff\ufeff";
constexpr char32_t kLastSurrogate = kFirstTrailSurrogate + kSurrogatesOfAKind - 1;

bool is_surrogate(char32_t character) { return character >= kFirstLeadSurrogate && character <= kLastSurrogate; }

char32_t last_character_of(Encoding encoding) {
  if (encoding == Encoding::Latin1) return kLastLatin1;
  return encoding == Encoding::Ucs2 ? kFirstPairedCodePoint - 1 : kLastCodePoint;
}

std::string spelled(char32_t character) {
  if (is_letter(character) || is_digit(character)) return {static_cast<char>(character)};
  std::array<char, 8> digits{};
  char* end = std::to_chars(digits.data(), digits.data() + digits.size(), std::uint32_t{character}, 16).ptr;
  return "\\x{" + std::string(digits.data(), end) + "}";
}

void add_group_numbers(const Node& node, std::set<std::uint32_t>& numbers) {
  if (node.kind == Kind::Capture) numbers.insert(node.number);
  for (const Sequence& branch : node.branches) {
    for (const Node& part : branch) add_group_numbers(part, numbers);
  }
}

class Writer {
 public:
  Writer(const Tree& tree, Encoding encoding, Style style)
      : tree_(tree), encoding_(encoding), style_(style), last_(last_character_of(encoding)) {}

  pcre::Source write() && {
    out_ = tree_.newline;
    write_branches(tree_.root);
    // PCRE2 too lets a match start inside CR LF only if the pattern names one of the two.
    if (tree_.names_cr_or_lf) out_ += "\\n{0}";
    for (const std::string& text : called_classes_) out_ += "(?(DEFINE)(" + text + "))";
    return {std::move(out_), tree_.group_count, ignores_case_anywhere_};
  }

 private:
  void write_branches(const Node& group) {
    for (const Sequence& branch : group.branches) {
      if (&branch != &group.branches.front()) out_ += '|';
      for (const Node& node : branch) {
        if (node.repeat.most == 0) {
          write_placeholders(node);
        } else {
          write_atom(node);
          write_repeat(node.repeat);
        }
      }
    }
  }

  // Of what is repeated 0 times, Flash keeps only the numbers of the groups.
  void write_placeholders(const Node& node) {
    std::set<std::uint32_t> numbers;
    add_group_numbers(node, numbers);
    for (std::size_t i = 0; i < numbers.size(); ++i) out_ += "(){0}";
  }

  void write_atom(const Node& node) {
    switch (node.kind) {
      case Kind::Character:
        return write_character(node);
      case Kind::Class:
        set_case_option(node);
        out_ += class_of(node.set);
        return;
      case Kind::Type:
        return write_type(node);
      case Kind::Anchor:
        return write_anchor(node);
      case Kind::Verb:
        out_ += node.spelling;
        return;
      case Kind::Reference:
        return write_reference(node);
      case Kind::Call:  // Flash never backtracks into one.
        out_ += "(?>(?" + std::to_string(node.number) + "))";
        return;
      default:
        return write_group(node);
    }
  }

  void write_repeat(Repeat repeat) {
    if (is_in_lookbehind_) repeat.most = repeat.least;
    if (repeat.is_once()) return;
    out_ += '{' + std::to_string(repeat.least) + ',';
    if (repeat.most != Repeat::kEndless) out_ += std::to_string(repeat.most);
    out_ += '}';
    if (repeat.greed != Repeat::Greed::Greedy) out_ += repeat.greed == Repeat::Greed::Lazy ? '?' : '+';
  }

  void set_option(bool Options::*option, char letter, bool is_on) {
    if (std::exchange(options_.*option, is_on) != is_on) out_.append(is_on ? "(?" : "(?-").append({letter, ')'});
  }

  // In UTF-16, PCRE2's option would reach past ASCII: K would match the Kelvin sign.
  void set_case_option(const Node& node) {
    ignores_case_anywhere_ |= node.options.ignores_case;
    set_option(&Options::ignores_case, 'i', node.options.ignores_case && encoding_ != Encoding::Utf16);
  }

  void write_character(const Node& node) {
    const char32_t character = node.number;
    set_case_option(node);
    if (character > last_ || is_surrogate(character)) {
      write_short_class(class_of({}));
    } else if (is_letter(character) && node.options.ignores_case && !options_.ignores_case) {
      write_short_class('[' + spelled(character) + spelled(other_case(character)) + ']');
    } else {
      out_ += spelled(character);
    }
  }

  // One that is short in Flash.
  void write_short_class(const std::string& text) {
    if (style_ == Style::Fast) {
      out_ += text;
      return;
    }
    const auto index = std::find(called_classes_.begin(), called_classes_.end(), text) - called_classes_.begin();
    if (index == std::ssize(called_classes_)) called_classes_.push_back(text);
    out_ += "(?" + std::to_string(tree_.group_count + 1 + index) + ')';
  }

  // Of the two ways to list it, this takes the shorter, unless that would name CR or LF where the pattern does not.
  [[nodiscard]] std::string class_of(const CharacterSet& set) const {
    const bool is_negated = set.contains(tree_.names_cr_or_lf ? last_ : U'\n');
    const std::string listed = list(is_negated ? set.complement(last_) : set);
    if (listed.empty()) return is_negated ? R"([\d\D])" : R"([^\d\D])";
    return (is_negated ? "[^" : "[") + listed + ']';
  }

  [[nodiscard]] std::string list(const CharacterSet& set) const {
    std::string text;
    for (auto [first, last] : set.ranges()) {
      last = std::min(last, last_);
      // With this, PCRE2 needs no more than a bitmap.
      const bool has_all_past_ascii = encoding_ != Encoding::Latin1 && first <= kLastAscii && last == last_;
      if (has_all_past_ascii) last = kLastAscii;
      // No subject has a surrogate that stands for itself.
      if (is_surrogate(first)) first = kLastSurrogate + 1;
      if (is_surrogate(last)) last = kFirstLeadSurrogate - 1;
      if (first <= last) text += spelled(first);
      if (first < last) text += '-' + spelled(last);
      if (has_all_past_ascii) text += "[:^ascii:]";
    }
    return text;
  }

  void write_type(const Node& node) {
    const auto letter = static_cast<char>(node.number);
    if (letter == '.') {
      set_option(&Options::is_dotall, 's', node.options.is_dotall);
      out_ += '.';
    } else if (letter == 's' || letter == 'S') {
      static const CharacterSet kSpaces(kBoundsOfSpaces);
      static const CharacterSet kOthers = kSpaces.complement();
      write_short_class(class_of(letter == 's' ? kSpaces : kOthers));
    } else {
      out_.append({'\\', letter});
    }
  }

  void write_anchor(const Node& node) {
    const auto letter = static_cast<char>(node.number);
    if (letter == '^' || letter == '$') {
      set_option(&Options::is_multiline, 'm', node.options.is_multiline);
      out_ += letter;
    } else if (letter != 'K' || !is_in_atomic_group_) {
      out_.append({'\\', letter});
    }
  }

  void write_reference(const Node& node) {
    const std::string number = '{' + std::to_string(node.number) + '}';
    set_case_option(node);
    const bool needs_check = node.options.ignores_case && !options_.ignores_case;
    out_ += needs_check ? "(?i:\\g" + number + "(?C" + number + "))" : "\\g" + number;
  }

  [[nodiscard]] std::string opening_of(const Node& group) const {
    if (group.kind != Kind::IfCaptured && group.kind != Kind::IfCalled) return std::string(group.spelling);
    if (group.number > tree_.group_count) return "(?(?!)";
    if (group.number == 0) return "(?(R)";
    return (group.kind == Kind::IfCalled ? "(?(R" : "(?(") + std::to_string(group.number) + ')';
  }

  void write_group(const Node& group) {
    // PCRE2 has less room for nesting than Flash, so a group that does nothing is left out.
    if (group.kind == Kind::Group && group.branches.size() == 1 && group.repeat.is_once()) return write_branches(group);
    const Options outside = options_;
    const bool was_in_atomic_group = is_in_atomic_group_;
    is_in_atomic_group_ |=
        group.kind == Kind::Atomic || group.is_assertion() || group.repeat.greed == Repeat::Greed::Possessive;
    const bool was_in_lookbehind = is_in_lookbehind_;
    if (group.is_assertion()) is_in_lookbehind_ = group.kind == Kind::Lookbehind;
    out_ += opening_of(group);
    write_branches(group);
    out_ += ')';
    is_in_atomic_group_ = was_in_atomic_group;
    is_in_lookbehind_ = was_in_lookbehind;
    options_ = outside;
  }

  const Tree& tree_;
  Encoding encoding_;
  Style style_;
  char32_t last_;
  std::vector<std::string> called_classes_;
  std::string out_;
  Options options_;                  // As PCRE2 has them at the end of `out_`.
  bool is_in_atomic_group_ = false;  // There \K has no effect in Flash.
  bool is_in_lookbehind_ = false;
  bool ignores_case_anywhere_ = false;
};

}  // namespace

pcre::Source write_for_pcre(const Tree& tree, Encoding encoding, Style style) {
  return Writer(tree, encoding, style).write();
}

}  // namespace avm2::builtins::regexp
