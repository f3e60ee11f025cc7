// One pass over the pattern. What is wrong in both dialects is left for PCRE2 to refuse.
#include "builtins/text/regexp/syntax.h"

#include <algorithm>

namespace avm2::builtins {
namespace {

using Text = std::u16string_view;

// Letters that stand for themselves after a backslash, which PCRE2 would refuse or give a meaning.
constexpr Text kPlainLetters = u"FIJMOTYijmoqy";
constexpr Text kPlainLettersInClass = u"ABCGKRXZkz";
constexpr Text kSetLetters = u"dDsSwWhHvV";

// In a class, \s is these alone. Elsewhere it takes in the others too.
constexpr Text kAsciiSpaces = u"\\t\\n\\f\\r\\x20";
constexpr Text kOtherLatin1Spaces = u"\\xa0";
constexpr Text kWideSpaces = u"\\x{200b}\\x{2060}\\x{3000}\\x{feff}";

bool has(Text letters, char16_t unit) { return letters.find(unit) != Text::npos; }

class Rewriter {
 public:
  Rewriter(Text source, bool is_extended, Alphabet alphabet)
      : rest_(source.substr(0, source.find(u'\0'))), is_extended_(is_extended), alphabet_(alphabet) {}

  RewrittenPattern run() && {
    result_.groups.emplace_back();
    while (!rest_.empty()) term();
    mark_loops();
    return std::move(result_);
  }

 private:
  struct Span {
    std::uint32_t first_group = 0;
    std::uint32_t end_group = 0;
  };
  struct OpenGroup {
    std::uint32_t first_group = 0;
    bool is_in_assertion = false;
  };

  [[nodiscard]] char16_t peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : u'\0'; }
  [[nodiscard]] bool at_set() const { return peek() == '\\' && has(kSetLetters, peek(1)); }
  [[nodiscard]] bool at_posix_set() const {
    if (!rest_.starts_with(u"[:")) return false;
    const std::size_t end = rest_.find_first_of(u":[]", 2);
    return end != Text::npos && rest_.substr(end).starts_with(u":]");
  }
  [[nodiscard]] std::uint32_t next_group() const { return static_cast<std::uint32_t>(result_.groups.size()); }

  void replace(std::size_t count, Text with) {
    result_.text += with;
    rest_.remove_prefix(std::min(count, rest_.size()));
  }
  void copy(std::size_t count) { replace(count, rest_.substr(0, count)); }
  void copy_through(Text end) { copy(std::min(rest_.find(end), rest_.size()) + end.size()); }

  void term() {
    if (peek() == '\\') {
      escape();
    } else if (peek() == '[') {
      character_class();
    } else if (rest_.starts_with(u"(?#") || rest_.starts_with(u"(*")) {
      copy_through(u")");
    } else if (peek() == '(') {
      open_group();
    } else if (peek() == ')') {
      close_group();
    } else if (peek() == '#' && is_extended_) {
      copy(rest_.find_first_of(u"\n\r"));
    } else if (rest_.starts_with(u"{,")) {
      replace(1, u"\\{");  // PCRE2 10.43 made {,n} a quantifier.
    } else {
      copy(1);
    }
  }

  void escape() {
    if (peek(1) != 's' && peek(1) != 'S') {
      common_escape();
      return;
    }
    replace(2, peek(1) == 's' ? u"[" : u"[^");
    result_.text.append(kAsciiSpaces).append(kOtherLatin1Spaces);
    if (alphabet_ == Alphabet::Unicode) result_.text += kWideSpaces;
    result_.text += ']';
  }

  void common_escape() {
    if (has(kPlainLetters, peek(1))) {
      replace(2, rest_.substr(1, 1));
    } else if (peek(1) == 'Q') {
      copy_through(u"\\E");
    } else {
      copy(peek(1) == 'c' ? 3 : 2);
    }
  }

  void character_class() {
    copy(peek(1) == '^' ? 2 : 1);
    while (!rest_.empty() && peek() != ']') {
      const bool is_set = at_set();
      class_member();
      // Beside a set, a hyphen makes no range.
      if (peek() == '-' && (is_set || (peek(1) == '\\' && has(kSetLetters, peek(2))))) replace(1, u"\\-");
    }
    copy(1);
  }

  void class_member() {
    if (at_posix_set()) {
      copy_through(u":]");
    } else if (peek() != '\\') {
      copy(1);
    } else if (peek(1) == 's') {
      replace(2, kAsciiSpaces);
    } else if (peek(1) == 'S') {
      replace(2, u"\\x0b\\S");
    } else if (has(kPlainLettersInClass, peek(1))) {
      replace(2, rest_.substr(1, 1));
    } else {
      common_escape();
    }
  }

  void open_group() {
    const bool is_special = peek(1) == '?';
    const bool is_assertion = is_special && has(u"=!", peek(peek(2) == '<' ? 3 : 2));
    open_.push_back({next_group(), is_assertion || (!open_.empty() && open_.back().is_in_assertion)});

    const bool is_named = rest_.starts_with(u"(?P<");
    if (!is_special || is_named || (has(u"<'", peek(2)) && !is_assertion)) {
      const Text name = is_named ? rest_.substr(4, rest_.find_first_of(u">(", 4) - 4) : Text();
      result_.groups.push_back({.name = std::u16string(name), .is_in_assertion = open_.back().is_in_assertion});
    }
    copy(1);
  }

  void close_group() {
    copy(1);
    if (open_.empty()) return;
    const Span span{open_.back().first_group, next_group()};
    open_.pop_back();
    if (!has(u"*+{", peek())) return;
    while (!loops_.empty() && loops_.back().first_group >= span.first_group) loops_.pop_back();
    loops_.push_back(span);
  }

  void mark_loops() {
    for (const Span loop : loops_) {
      for (std::uint32_t i = loop.first_group; i < loop.end_group; ++i) result_.groups[i].loop_start = loop.first_group;
    }
  }

  Text rest_;
  bool is_extended_;
  Alphabet alphabet_;
  std::vector<OpenGroup> open_;
  std::vector<Span> loops_;  // The outermost ones so far.
  RewrittenPattern result_;
};

}  // namespace

RewrittenPattern rewrite_pattern(std::u16string_view source, bool is_extended, Alphabet alphabet) {
  return Rewriter(source, is_extended, alphabet).run();
}

}  // namespace avm2::builtins
