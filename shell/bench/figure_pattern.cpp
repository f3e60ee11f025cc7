#include "shell/bench/figure_pattern.h"

#include <charconv>
#include <cmath>

#include "shell/command.h"

namespace avm2::shell::bench {

FigurePattern::FigurePattern(const std::string& expression) : pattern_(expression) {
  if (pattern_.group_count() == 0) {
    throw CommandError(expression + ": needs a group around the figure, as in 'time (\\d+)'");
  }
}

std::optional<FigurePattern::Match> FigurePattern::find(std::string_view text) const {
  const std::optional<Pattern::Groups> groups = pattern_.find(text);
  if (!groups || (*groups)[1].empty()) return std::nullopt;
  const std::string_view whole = (*groups)[0];
  const std::string_view figure = (*groups)[1];
  Match match{.start = static_cast<std::size_t>(whole.data() - text.data()), .length = whole.size()};
  const char* end = figure.data() + figure.size();
  const auto [stop, error] = std::from_chars(figure.data(), end, match.figure);
  if (error != std::errc() || stop != end || !std::isfinite(match.figure)) return std::nullopt;
  return match;
}

}  // namespace avm2::shell::bench
