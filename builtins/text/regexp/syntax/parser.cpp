// Recursive descent. A name may be used before its group, so a pattern that does so is read twice.
#include "builtins/text/regexp/syntax/parser.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "builtins/text/regexp/syntax/classes.h"
#include "builtins/text/regexp/syntax/rules.h"
#include "builtins/text/regexp/syntax/scanner.h"
#include "builtins/text/surrogates.h"
#include "vm/runtime.h"

namespace avm2::builtins::regexp {
namespace {

using Kind = Node::Kind;
using Numbers = std::map<std::string, std::uint32_t>;

constexpr std::uint32_t kMaxRepeat = 65535;
constexpr std::size_t kMaxNameLength = 32;
constexpr std::uint32_t kMaxCalloutNumber = 255;
// Flash has this many bytes for the groups that are open at once: enough for 677, or for 406 that capture.
constexpr std::uint32_t kNestingRoom = 2033;
constexpr std::uint32_t kRoomOfGroup = 3;
constexpr std::uint32_t kRoomOfNumberedGroup = 5;

struct Newline {
  std::string_view spelling;
  std::u32string_view characters;
};

constexpr Newline kAnyNewline{"(*ANY)", U"\n\v\f\r\x85\u2028\u2029"};
constexpr auto kNewlines = std::to_array<Newline>(
    {kAnyNewline, {"(*ANYCRLF)", U"\r\n"}, {"(*CR)", U"\r"}, {"(*LF)", U"\n"}, {"(*CRLF)", U""}});

constexpr auto kVerbs = std::to_array<std::string_view>(
    {"(?!)", "(*ACCEPT)", "(*COMMIT)", "(*F)", "(*FAIL)", "(*PRUNE)", "(*SKIP)", "(*THEN)"});

struct Opening {
  std::string_view spelling;
  Kind kind;
};

constexpr auto kOpenings = std::to_array<Opening>({
    {"(?:", Kind::Group},
    {"(?|", Kind::Group},
    {"(?>", Kind::Atomic},
    {"(?=", Kind::Lookahead},
    {"(?!", Kind::Lookahead},
    {"(?<=", Kind::Lookbehind},
    {"(?<!", Kind::Lookbehind},
});

constexpr std::u32string_view kOptionLetters = U"imsxUJX";
constexpr std::array kOptions{&Options::ignores_case, &Options::is_multiline, &Options::is_dotall,
                              &Options::is_extended,  &Options::is_ungreedy,  &Options::allows_same_names,
                              &Options::is_strict};

// Flash reads up to the first NUL.
std::u32string code_points(const vm::String& source) {
  std::u32string text;
  for (std::uint32_t i = 0; i < source.length() && source.at(i) != 0; i = after_character(source, i)) {
    text += character_at(source, i);
  }
  return text;
}

std::optional<std::uint32_t> as_number(std::string_view text) {
  const std::u32string digits(text.begin(), text.end());
  Scanner scanner(digits);
  const std::uint32_t number = scanner.number();
  return scanner.at_end() ? std::optional(number) : std::nullopt;
}

class Parser {
 public:
  // `all_names` is null at the first reading.
  Parser(std::u32string_view source, RegExpFlags flags, const Numbers* all_names)
      : scanner_(source),
        options_{.ignores_case = flags.ignores_case,
                 .is_multiline = flags.is_multiline,
                 .is_dotall = flags.is_dotall,
                 .is_extended = flags.is_extended,
                 .knows_all_cases = flags.knows_all_cases},
        all_names_(all_names) {}

  Tree read() {
    const auto* newline = std::find_if(kNewlines.begin(), kNewlines.end(),
                                       [&](const Newline& known) { return scanner_.take(known.spelling); });
    if (newline != kNewlines.end()) newline_ = *newline;
    tree_.newline = newline_.spelling;
    read_branches(tree_.root);
    require(scanner_.at_end());
    return std::move(tree_);
  }

  [[nodiscard]] bool met_unknown_name() const { return met_unknown_name_; }
  [[nodiscard]] const Numbers& names() const { return names_; }

 private:
  Node node(Kind kind, std::uint32_t number = 0, std::string_view spelling = {}) {
    require(++node_count_ <= kMaxFlashSize);
    return {.kind = kind, .options = options_, .number = number, .spelling = spelling};
  }

  // In (?|...), each branch numbers its groups from the same start.
  void read_branches(Node& group) {
    const std::uint32_t groups_before = tree_.group_count;
    std::uint32_t most_groups = groups_before;
    do {
      require(++node_count_ <= kMaxFlashSize);
      if (group.spelling == "(?|") tree_.group_count = groups_before;
      group.branches.push_back(read_sequence());
      most_groups = std::max(most_groups, tree_.group_count);
    } while (scanner_.take('|'));
    tree_.group_count = most_groups;
  }

  Sequence read_sequence() {
    Sequence sequence;
    bool may_repeat = false;
    for (skip_comments(); !scanner_.at_end() && !is_one_of(scanner_.peek(), U"|)"); skip_comments()) {
      if (scanner_.take("\\Q")) {
        for (; !scanner_.at_end() && !scanner_.take("\\E"); may_repeat = true) {
          sequence.push_back(character(scanner_.next()));
        }
      } else if (const std::optional<Repeat> repeat = read_repeat()) {
        require(std::exchange(may_repeat, false));
        sequence.back().repeat = *repeat;
      } else if (std::optional<Node> atom = read_atom()) {
        may_repeat = can_be_repeated(*atom);
        sequence.push_back(std::move(*atom));
      } else {
        may_repeat = false;
      }
    }
    return sequence;
  }

  // And all else that may stand between an atom and its quantifier.
  void skip_comments() {
    while (true) {
      if (scanner_.take("(?#")) {
        while (!scanner_.take(')')) scanner_.next();
      } else if (options_.is_extended && scanner_.take('#')) {
        while (!scanner_.at_end() && !take_newline()) scanner_.next();
      } else if (options_.is_extended && is_one_of(scanner_.peek(), U"\t\n\f\r ")) {
        scanner_.next();
      } else if (!scanner_.take("\\E")) {
        return;
      }
    }
  }

  bool take_newline() {
    if (newline_.characters.empty()) return scanner_.take("\r\n");
    return is_one_of(scanner_.peek(), newline_.characters) && scanner_.take(scanner_.peek());
  }

  std::optional<Repeat> read_repeat() {
    std::optional<Repeat> repeat = read_counts();
    if (!repeat) return repeat;
    if (scanner_.take('+')) {
      repeat->greed = Repeat::Greed::Possessive;
    } else if (scanner_.take('?') != options_.is_ungreedy) {
      repeat->greed = Repeat::Greed::Lazy;
    }
    return repeat;
  }

  // A brace that opens none of {n}, {n,} and {n,m} is an ordinary character.
  std::optional<Repeat> read_counts() {
    if (scanner_.take('*')) return Repeat{0, Repeat::kEndless};
    if (scanner_.take('+')) return Repeat{1, Repeat::kEndless};
    if (scanner_.take('?')) return Repeat{0, 1};
    Scanner ahead = scanner_;
    if (!ahead.take('{') || !is_digit(ahead.peek())) return std::nullopt;
    const std::uint32_t least = ahead.number();
    std::uint32_t most = least;
    if (ahead.take(',')) most = is_digit(ahead.peek()) ? ahead.number() : Repeat::kEndless;
    if (!ahead.take('}')) return std::nullopt;
    require(least <= std::min(most, kMaxRepeat) && (most <= kMaxRepeat || most == Repeat::kEndless));
    scanner_ = ahead;
    return Repeat{least, most};
  }

  // Nothing for what only sets options, or calls out.
  std::optional<Node> read_atom() {
    if (scanner_.peek() == '(') return read_parenthesis();
    const char32_t first = scanner_.next();
    if (first == '\\') return read_escape();
    if (first == '.') return node(Kind::Type, first);
    if (first == '^' || first == '$') return node(Kind::Anchor, first);
    if (first != '[') return character(first);
    Node result = node(Kind::Class);
    result.set = read_class(scanner_, options_, tree_.group_count);
    tree_.names_cr_or_lf |= result.set.contains('\r') || result.set.contains('\n');
    return result;
  }

  Node character(char32_t value) {
    tree_.names_cr_or_lf |= value == '\r' || value == '\n';
    CharacterSet cases = other_cases_past_ascii(value, value, options_);
    if (cases.ranges().empty()) return node(Kind::Character, value);
    Node either = node(Kind::Class);
    cases.add(value, value);
    either.set = std::move(cases);
    return either;
  }

  Node read_escape() {
    const auto [kind, value] = scanner_.escape({tree_.group_count, false, options_.is_strict});
    if (kind == Escape::Kind::Character) return character(value);
    if (kind == Escape::Kind::Reference) return node(Kind::Reference, value);
    require(!is_one_of(value, U"pPX"));
    if (value != 'k') return node(is_one_of(value, U"ABGKZbz") ? Kind::Anchor : Kind::Type, value);
    if (scanner_.take('<')) return read_named(Kind::Reference, '>');
    if (scanner_.take('{')) return read_named(Kind::Reference, '}');
    if (scanner_.take('\'')) return read_named(Kind::Reference, '\'');
    return node(Kind::Anchor, '$');  // So it acts in Flash.
  }

  std::optional<Node> read_parenthesis() {
    for (const std::string_view verb : kVerbs) {
      if (scanner_.take(verb)) return node(Kind::Verb, 0, verb);
    }
    for (const auto [spelling, kind] : kOpenings) {
      if (scanner_.take(spelling)) return read_group(node(kind, 0, spelling), options_);
    }
    scanner_.next();
    if (!scanner_.take('?')) return read_capture();
    require(!scanner_.sees("<>"));  // The other spellings allow an empty name.
    if (scanner_.take('<') || scanner_.take("P<")) return read_named_capture('>');
    if (scanner_.take('\'')) return read_named_capture('\'');
    if (scanner_.take("P=")) return read_named(Kind::Reference, ')');
    if (scanner_.take('&') || scanner_.take("P>")) return read_named(Kind::Call, ')');
    if (scanner_.peek() == '(') return read_group(read_condition(), options_);
    if (scanner_.take('C')) {
      require(scanner_.number() <= kMaxCalloutNumber && scanner_.take(')'));
      return std::nullopt;
    }
    const bool is_call =
        scanner_.take('R') || scanner_.peek() == '+' || is_digit(scanner_.peek(scanner_.sees("-") ? 1 : 0));
    return is_call ? node(Kind::Call, read_group_number()) : read_options();
  }

  // Up to and with the closing parenthesis. A sign makes it count from here.
  std::uint32_t read_group_number() {
    const bool counts_on = scanner_.take('+');
    const bool counts_back = !counts_on && scanner_.take('-');
    const std::uint32_t number = scanner_.number();
    require(scanner_.take(')'));
    if (!counts_on && !counts_back) return number;
    require(number != 0 && (counts_on || number <= tree_.group_count));
    return counts_on ? tree_.group_count + number : tree_.group_count + 1 - number;
  }

  // Such as "i-s)", which holds to the end of the group around it, or "i-s:", which opens a group.
  std::optional<Node> read_options() {
    Options changed = options_;
    bool turns_on = true;
    while (!is_one_of(scanner_.peek(), U":)")) {
      const char32_t letter = scanner_.next();
      require(letter == '-' || is_one_of(letter, kOptionLetters));
      turns_on &= letter != '-';
      if (letter != '-') changed.*kOptions[kOptionLetters.find(letter)] = turns_on;
    }
    if (scanner_.next() == ':') return read_group(node(Kind::Group, 0, "(?:"), changed);
    options_ = changed;
    return std::nullopt;
  }

  Node read_group(Node group, Options inside) {
    vm::runtime().check_native_stack();
    const std::uint32_t room = group.kind == Kind::Capture ? kRoomOfNumberedGroup : kRoomOfGroup;
    require((room_taken_ += room) <= kNestingRoom);
    const Options outside = std::exchange(options_, inside);
    read_branches(group);
    require(scanner_.take(')'));
    options_ = outside;
    room_taken_ -= room;
    return group;
  }

  Node read_capture() { return read_group(node(Kind::Capture, ++tree_.group_count, "("), options_); }

  Node read_named_capture(char32_t closing) {
    const std::string name = read_name(closing);
    const bool is_new = names_.emplace(name, tree_.group_count + 1).second;
    require(is_new || options_.allows_same_names);
    tree_.names.push_back({name, tree_.group_count + 1});
    return read_capture();
  }

  std::string read_name(char32_t closing) {
    std::string name = scanner_.word();
    require(name.size() <= kMaxNameLength && scanner_.take(closing));
    return name;
  }

  Node read_named(Kind kind, char32_t closing) { return node(kind, number_of_existing(read_name(closing))); }

  // Flash is content with the start of an earlier group's name, but needs all of a later one's.
  std::optional<std::uint32_t> number_of(const std::string& name) {
    const auto earlier = names_.lower_bound(name);
    if (earlier != names_.end() && earlier->first.starts_with(name)) return earlier->second;
    if (all_names_ == nullptr) {
      met_unknown_name_ = true;
      return 0;
    }
    const auto later = all_names_->find(name);
    return later != all_names_->end() ? std::optional(later->second) : std::nullopt;
  }

  std::uint32_t number_of_existing(const std::string& name) {
    const std::optional<std::uint32_t> number = number_of(name);
    if (!number) throw Malformed();
    return *number;
  }

  Node read_condition() {
    if (scanner_.sees("(?=") || scanner_.sees("(?!") || scanner_.sees("(?<=") || scanner_.sees("(?<!")) {
      return node(Kind::IfAsserted, 0, "(?");
    }
    scanner_.next();
    if (is_one_of(scanner_.peek(), U"+-")) return node(Kind::IfCaptured, read_group_number());
    const Kind kind = scanner_.take("R&") ? Kind::IfCalled : Kind::IfCaptured;
    const char32_t quote = kind == Kind::IfCaptured && is_one_of(scanner_.peek(), U"<'") ? scanner_.next() : 0;
    const std::string name = scanner_.word();
    require(!name.empty() && (quote == 0 || scanner_.take(quote == '<' ? U'>' : quote)) && scanner_.take(')'));
    if (kind == Kind::IfCalled || quote != 0) return node(kind, number_of_existing(name));
    if (const std::optional<std::uint32_t> number = number_of(name)) return node(kind, *number);
    if (name == "DEFINE") return node(Kind::Definitions, 0, "(?(DEFINE)");
    const bool is_call = name.starts_with('R');
    const std::optional<std::uint32_t> number = as_number(std::string_view(name).substr(is_call ? 1 : 0));
    if (!number || (!is_call && *number == 0)) throw Malformed();
    return node(is_call ? Kind::IfCalled : Kind::IfCaptured, *number);
  }

  Scanner scanner_;
  Options options_;
  const Numbers* all_names_;
  Newline newline_ = kAnyNewline;
  Tree tree_;
  Numbers names_;  // Of the groups so far.
  bool met_unknown_name_ = false;
  std::uint32_t node_count_ = 0;
  std::uint32_t room_taken_ = 0;
};

}  // namespace

std::optional<Tree> parse(const vm::String& source, RegExpFlags flags) {
  const std::u32string text = code_points(source);
  try {
    Parser first(text, flags, nullptr);
    Tree tree = first.read();
    if (first.met_unknown_name()) tree = Parser(text, flags, &first.names()).read();
    check_rules(tree);
    return tree;
  } catch (const Malformed&) {
    return std::nullopt;
  }
}

}  // namespace avm2::builtins::regexp
