// Finds a figure in what a program printed.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "shell/pattern.h"

namespace avm2::shell::bench {

class FigurePattern {
 public:
  struct Match {
    double figure = 0;
    std::size_t start = 0;  // Of all that the pattern matched.
    std::size_t length = 0;
  };

  // Takes a regular expression whose first group is the figure. Throws CommandError.
  explicit FigurePattern(const std::string& expression);

  // The first match, if its group is a finite number.
  [[nodiscard]] std::optional<Match> find(std::string_view text) const;

 private:
  Pattern pattern_;
};

}  // namespace avm2::shell::bench
