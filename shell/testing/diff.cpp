#include "shell/testing/diff.h"

#include <algorithm>
#include <span>
#include <utility>

namespace avm2::shell {
namespace {

using Lines = std::span<const std::string_view>;

constexpr std::size_t kContextLines = 2;
constexpr std::size_t kMaxShownChanges = 12;  // On each side of one hunk.
constexpr std::size_t kMaxHunks = 4;
constexpr std::size_t kMaxLookAhead = 200;

// The fewest lines to skip on each side until both agree again.
std::pair<std::size_t, std::size_t> resynchronise(Lines expected, Lines actual) {
  for (std::size_t distance = 1; distance < kMaxLookAhead; ++distance) {
    for (std::size_t removed = 0; removed <= distance && removed < expected.size(); ++removed) {
      const std::size_t added = distance - removed;
      if (added < actual.size() && expected[removed] == actual[added]) return {removed, added};
    }
  }
  return {expected.size(), actual.size()};
}

void show(std::vector<std::string>& out, char mark, Lines lines) {
  for (const std::string_view line : lines.first(std::min(lines.size(), kMaxShownChanges))) {
    out.push_back(mark + std::string(line));
  }
  if (lines.size() <= kMaxShownChanges) return;
  out.push_back(mark + ("... and " + std::to_string(lines.size() - kMaxShownChanges)) + " more lines");
}

}  // namespace

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find_first_of("\r\n"), text.size());
    lines.push_back(text.substr(0, length));
    text.remove_prefix(std::min(length + (text.substr(length).starts_with("\r\n") ? 2 : 1), text.size()));
  }
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  return lines;
}

std::vector<std::string> diff_lines(const std::vector<std::string_view>& expected,
                                    const std::vector<std::string_view>& actual) {
  std::vector<std::string> out;
  Lines old_rest = expected;
  Lines new_rest = actual;
  for (std::size_t hunks = 0;; ++hunks) {
    const auto difference = std::mismatch(old_rest.begin(), old_rest.end(), new_rest.begin(), new_rest.end());
    const std::size_t same = difference.first - old_rest.begin();
    if (same == old_rest.size() && same == new_rest.size()) return out;
    if (hunks == kMaxHunks) break;
    const auto [removed, added] = resynchronise(old_rest.subspan(same), new_rest.subspan(same));
    out.push_back("@@ line " + std::to_string(expected.size() - old_rest.size() + same + 1));
    show(out, ' ', old_rest.first(same).last(std::min(same, kContextLines)));
    show(out, '-', old_rest.subspan(same, removed));
    show(out, '+', new_rest.subspan(same, added));
    old_rest = old_rest.subspan(same + removed);
    new_rest = new_rest.subspan(same + added);
  }
  out.emplace_back("@@ further differences follow");
  return out;
}

}  // namespace avm2::shell
