#include "builtins/text/regexp/stale_groups.h"

#include "builtins/text/regexp/pcre.h"
#include "builtins/text/regexp/syntax/rules.h"

namespace avm2::builtins::regexp {

struct StaleGroups::Place {
  std::uint32_t loop_start = 0;  // The first number in the outermost repetition, or 0 outside any.
  std::uint32_t first_at_same_place = 0;
  bool looks_ahead = false;
  bool looks_behind = false;
};

StaleGroups::StaleGroups(const Node& root) {
  std::uint32_t last_number = 0;
  collect(root, {}, last_number);
}

void StaleGroups::collect(const Node& node, Place place, std::uint32_t& last_number) {
  if (node.repeat.most > 1 && place.loop_start == 0) place.loop_start = last_number + 1;
  place.looks_ahead |= node.kind == Node::Kind::Lookahead;
  place.looks_behind |= node.kind == Node::Kind::Lookbehind;

  // In (?|...), a number comes more than once.
  const bool is_new = node.kind == Node::Kind::Capture && node.number > last_number;
  if (is_new) last_number = node.number;
  const std::uint32_t index = groups_.size();
  const bool is_listed = is_new && place.loop_start != 0 && !place.looks_behind;
  if (is_listed) {
    const bool starts_loop = groups_.empty() || groups_.back().number < place.loop_start;
    groups_.push_back({node.number, node.number, place.first_at_same_place, starts_loop, place.looks_ahead});
  }

  for (const Sequence& branch : node.branches) {
    Place inner = place;
    for (const Node& part : branch) {
      collect(part, inner, last_number);
      if (place.loop_start != 0 && !can_be_empty(part)) inner.first_at_same_place = last_number + 1;
    }
  }
  if (is_listed) groups_[index].last_inner = last_number;
}

// An empty capture is from an earlier repetition if a group that starts at the same place must have come after it.
bool StaleGroups::is_stale_and_empty(std::uint32_t index, std::span<const std::size_t> offsets) const {
  const Group& group = groups_[index];
  const std::size_t start = offsets[std::size_t{group.number} * 2];
  if (offsets[std::size_t{group.number} * 2 + 1] != start || group.looks_ahead) return false;
  while (!groups_[index].starts_loop) {
    const Group& earlier = groups_[--index];
    const std::span<const std::size_t> capture = offsets.subspan(std::size_t{earlier.number} * 2, 2);
    if (capture[0] != start || earlier.looks_ahead) continue;
    const bool is_around = earlier.last_inner >= group.number;
    if (is_around ? earlier.number < group.first_at_same_place : capture[1] != start) return true;
  }
  return false;
}

void StaleGroups::unset(std::span<std::size_t> offsets) const {
  std::size_t latest_start = 0;
  for (std::uint32_t index = 0; index < groups_.size(); ++index) {
    const Group& group = groups_[index];
    if (group.starts_loop) latest_start = 0;
    const std::span<std::size_t> capture = offsets.subspan(std::size_t{group.number} * 2, 2);
    if (capture[0] == pcre::kUnset) continue;
    if (capture[0] < latest_start || (capture[0] == latest_start && is_stale_and_empty(index, offsets))) {
      capture[0] = capture[1] = pcre::kUnset;
    } else if (!group.looks_ahead) {
      latest_start = capture[0];
    }
  }
}

}  // namespace avm2::builtins::regexp
