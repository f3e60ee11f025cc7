#include "builtins/text/regexp/syntax/rules.h"

#include <algorithm>
#include <set>

#include "builtins/text/regexp/syntax/scanner.h"

namespace avm2::builtins::regexp {
namespace {

using Kind = Node::Kind;

bool is_one_character(const Node& node) {
  return node.kind == Kind::Character || node.kind == Kind::Class || node.kind == Kind::Type;
}

// Such as [^a].
bool excludes_one_ascii_character(const Node& node) {
  if (node.kind != Kind::Class) return false;
  const CharacterSet excluded = node.set.complement();
  const auto ranges = excluded.ranges();
  const bool has_both_cases = node.options.ignores_case && ranges.size() == 2 && is_letter(ranges[0].first) &&
                              ranges[1].last == other_case(ranges[0].first) && ranges[1].first == ranges[1].last;
  return (ranges.size() == 1 || has_both_cases) && ranges[0].first == ranges[0].last && ranges[0].last <= kLastAscii;
}

// In characters. Past Flash's limit on size, any large number will do.
std::uint64_t fixed_length(const Node& node);

std::uint64_t fixed_length(const Sequence& sequence) {
  std::uint64_t length = 0;
  for (const Node& node : sequence) length += fixed_length(node);
  return length;
}

// Flash does not know the length of a few things that have one: \h, \v and [^a]{2}. It takes (ab)+ for (ab).
std::uint64_t fixed_length(const Node& node) {
  const Repeat& repeat = node.repeat;
  if (repeat.most == 0 || node.is_assertion() || (node.kind == Kind::Anchor && node.number != 'K')) return 0;
  require(repeat.least == repeat.most ||
          (repeat.least > 0 && repeat.most == Repeat::kEndless && !node.branches.empty()));
  if (is_one_character(node)) {
    require(repeat.least == 1 ? node.kind != Kind::Type || !is_one_of(node.number, U"HRVhv")
                              : !excludes_one_ascii_character(node));
    require(node.kind != Kind::Type || node.number != 'R');
    return repeat.least;
  }
  require(!node.branches.empty());
  const std::uint64_t length = fixed_length(node.branches.front());
  for (std::size_t i = 1; i < node.branches.size(); ++i) require(fixed_length(node.branches[i]) == length);
  return length * repeat.least;
}

// The least that Flash's code for it takes. Flash makes a copy of a group for each counted repetition.
std::uint64_t flash_size(const Node& node) {
  constexpr std::uint64_t kLink = 3;
  constexpr std::uint64_t kBitmap = 33;
  constexpr std::uint64_t kCall = 9;
  if (node.kind == Kind::Class) {
    const auto ranges = node.set.ranges();
    const bool is_surely_a_bitmap =
        !ranges.empty() && ranges[0].first < ranges[0].last && ranges.back().last <= kLastAscii;
    return is_surely_a_bitmap ? kBitmap : 2;
  }
  if (node.branches.empty() && node.kind != Kind::Call) return node.kind == Kind::Character ? 2 : 1;
  std::uint64_t size = node.kind == Kind::Call ? kCall : kLink + (node.kind == Kind::Capture ? 2 : 0);
  for (const Sequence& branch : node.branches) {
    size += kLink;
    for (const Node& part : branch) size += flash_size(part);
  }
  const std::uint64_t required = node.repeat.least;
  const std::uint64_t optional = node.repeat.most == Repeat::kEndless ? 0 : node.repeat.most - required;
  size = size * std::max<std::uint64_t>(required + optional, 1) + (optional > 1 ? (optional - 1) * (2 * kLink + 1) : 0);
  require(size < kMaxFlashSize);
  return size;
}

// What is repeated 0 times is not compiled, and so cannot be called.
void list_calls(const Node& node, std::set<std::uint32_t>& called, std::set<std::uint32_t>& compiled) {
  if (node.repeat.most == 0) return;
  if (node.kind == Kind::Call && node.number != 0) called.insert(node.number);
  if (node.kind == Kind::Capture) compiled.insert(node.number);
  for (const Sequence& branch : node.branches) {
    for (const Node& part : branch) list_calls(part, called, compiled);
  }
}

class Checker {
 public:
  explicit Checker(std::uint32_t group_count) : group_count_(group_count) {}

  // From `just_opened` on, the open groups may have taken no text yet. A call of one of them would never end.
  void check(const Node& node, std::size_t just_opened) {
    if (node.kind == Kind::Reference || node.kind == Kind::Call) require(node.number <= group_count_);
    if (node.kind == Kind::Call) {
      require(std::find(open_.begin() + static_cast<std::ptrdiff_t>(just_opened), open_.end(), node.number) ==
              open_.end());
    }
    if (node.is_conditional()) require(node.branches.size() <= 2);
    if (node.kind == Kind::Definitions) require(node.branches.size() == 1);

    if (node.kind == Kind::Capture) open_.push_back(node.number);
    for (const Sequence& branch : node.branches) {
      if (node.kind == Kind::Lookbehind) fixed_length(branch);
      check(branch, just_opened);
    }
    if (node.kind == Kind::Capture) open_.pop_back();
  }

 private:
  void check(const Sequence& branch, std::size_t just_opened) {
    for (const Node& node : branch) {
      check(node, just_opened);
      if (just_opened < open_.size() && !can_be_empty(node)) just_opened = open_.size();
    }
  }

  std::uint32_t group_count_;
  std::vector<std::uint32_t> open_{0};
};

}  // namespace

bool can_be_repeated(const Node& node) {
  return node.kind != Kind::Anchor && node.kind != Kind::Verb && node.kind != Kind::Definitions && !node.is_assertion();
}

bool can_be_empty(const Node& node) {
  if (node.repeat.least == 0 || node.is_assertion() || node.kind == Kind::Definitions) return true;
  if (node.branches.empty()) return !is_one_character(node);
  if (node.is_conditional() && node.branches.size() == 1) return true;
  return std::any_of(node.branches.begin(), node.branches.end(),
                     [](const Sequence& branch) { return std::all_of(branch.begin(), branch.end(), can_be_empty); });
}

void check_rules(const Tree& tree) {
  flash_size(tree.root);
  Checker(tree.group_count).check(tree.root, 0);
  std::set<std::uint32_t> called;
  std::set<std::uint32_t> compiled;
  list_calls(tree.root, called, compiled);
  require(std::includes(compiled.begin(), compiled.end(), called.begin(), called.end()));
}

}  // namespace avm2::builtins::regexp
