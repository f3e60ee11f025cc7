// Something that runs the programs of a benchmark: one of our engines, or a peer.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace avm2::shell::bench {

// Each list of runners, and of their results, starts with the engines in this order.
inline constexpr std::size_t kChecked = 0;
inline constexpr std::size_t kUntyped = 1;
inline constexpr std::size_t kTyped = 2;
inline constexpr std::size_t kEngineCount = 3;

struct Runner {
  std::string name;
  std::vector<std::string> words;  // With {file} for the program's path, and {stem} for that without its extension.
  bool is_engine = false;

  // Nothing if a word with {stem} names no file: the program has no twin for this runner.
  [[nodiscard]] std::optional<std::vector<std::string>> command_for(const std::string& program) const;
};

// `run_options` go to `avm2 run`. Each peer is "NAME=COMMAND". Throws CommandError.
std::vector<Runner> make_runners(const std::vector<std::string>& run_options, const std::vector<std::string>& peers);

}  // namespace avm2::shell::bench
