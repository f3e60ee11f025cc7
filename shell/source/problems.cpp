#include "shell/source/problems.h"

#include <fmt/core.h>

#include <array>
#include <optional>
#include <set>

#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

// mxmlc starts a problem with "FILE(LINE): col: COLUMN MESSAGE".
std::optional<std::string> as_heading(std::string_view line) {
  constexpr std::string_view kJoint = "): col: ";
  const std::size_t joint = line.find(kJoint);
  const std::size_t opening = line.rfind('(', joint);
  if (joint == std::string_view::npos || opening == std::string_view::npos) return std::nullopt;
  const std::string_view rest = line.substr(joint + kJoint.size());
  const std::size_t space = std::min(rest.find(' '), rest.size());
  return fmt::format("{}:{}:{}:{}", line.substr(0, opening), line.substr(opening + 1, joint - opening - 1),
                     rest.substr(0, space), rest.substr(space));
}

constexpr std::size_t kMaxProblems = 25;

struct Hint {
  std::string_view sign;  // In one of the compiler's messages.
  std::string_view advice;
};

constexpr std::string_view kWhereClassesAre =
    "--source-path and --library-path say where other classes are; mx.* is in the Flex SDK's frameworks/libs";

constexpr auto kHints = std::to_array<Hint>({
    {"could not be found", kWhereClassesAre},
    {"was not found", kWhereClassesAre},
    {"config constant", "--define NAME=VALUE sets a constant such as CONFIG::debug"},
});

}  // namespace

std::string tidy_problems(std::string_view printed) {
  std::string list;
  std::set<std::string> seen;
  bool is_repeat = false;
  for (const std::string_view line : split_lines(printed)) {
    const bool is_java_stack_frame = line.starts_with("\tat ");
    if (line.empty() || is_java_stack_frame) continue;
    const std::optional<std::string> heading = as_heading(line);
    if (heading || line.find("Error: ") != std::string_view::npos) is_repeat = !seen.emplace(line).second;
    if (!is_repeat && seen.size() <= kMaxProblems) list += '\n' + heading.value_or("  " + std::string(line));
  }
  if (seen.size() > kMaxProblems) list += fmt::format("\nand {} more", seen.size() - kMaxProblems);
  for (const auto& [sign, advice] : kHints) {
    if (printed.find(sign) != std::string_view::npos && !list.ends_with(advice))
      list += fmt::format("\nhint: {}", advice);
  }
  return list;
}

}  // namespace avm2::shell
