// How a subcommand declares its options, without compiling the command-line parser.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace avm2::shell {

struct Option {
  std::string names;  // For example "--stats" or "-o,--output". An operand has a name without dashes, such as "FILE".
  std::string value;  // What the help text calls the value, such as "N". Empty for flags, choices and operands.
  std::string help;   // Empty for an option that only avm2 itself passes, which the help text leaves out.
  bool is_required = false;
};

class Options {
 public:
  virtual ~Options() = default;

  virtual void flag(const Option& option, bool& target) = 0;
  virtual void text(const Option& option, std::string& target) = 0;
  virtual void texts(const Option& option, std::vector<std::string>& target) = 0;  // May be repeated.
  virtual void number(const Option& option, int& target, int least, int most) = 0;
  virtual void seconds(const Option& option, double& target) = 0;           // More than 0.
  virtual void byte_size(const Option& option, std::uint64_t& target) = 0;  // Such as 512M or 2G.
  virtual void one_of(const Option& option, const std::vector<std::string>& words, std::size_t initial,
                      std::function<void(std::size_t)> choose) = 0;

  // Whatever follows `--`. For a command that does not ask for them, those are operands.
  virtual void program_arguments(std::vector<std::string>& target) = 0;

  // For example: choice({"--format", "", "The form of the report"}, format_, {{"text", Text}, {"json", Json}}).
  template <typename Value>
  void choice(const Option& option, Value& target, const std::vector<std::pair<std::string, Value>>& choices) {
    std::vector<std::string> words;
    std::size_t initial = choices.size();
    for (const auto& [word, value] : choices) {
      if (value == target) initial = words.size();
      words.push_back(word);
    }
    one_of(option, words, initial, [&target, choices](std::size_t chosen) { target = choices[chosen].second; });
  }
};

}  // namespace avm2::shell
