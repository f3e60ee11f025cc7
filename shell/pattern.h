// A regular expression, for reading what a program printed.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::shell {

class Pattern {
 public:
  // The whole match, then each group. A group that took no part is empty.
  using Groups = std::vector<std::string_view>;

  // ^ and $ match at each line. Throws CommandError.
  explicit Pattern(const std::string& expression);

  [[nodiscard]] std::size_t group_count() const;
  // The first match.
  [[nodiscard]] std::optional<Groups> find(std::string_view text) const;

 private:
  struct Compiled;
  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace avm2::shell
