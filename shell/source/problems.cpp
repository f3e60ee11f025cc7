#include "shell/source/problems.h"

#include <fmt/core.h>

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
    if (!is_repeat) list += '\n' + heading.value_or("  " + std::string(line));
  }
  return list;
}

}  // namespace avm2::shell
