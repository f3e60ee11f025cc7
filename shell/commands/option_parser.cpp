#include "shell/commands/option_parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>

#include "shell/os/output.h"

namespace avm2::shell {
namespace {

constexpr double kMaxSeconds = 1e9;

// Accepts numbers in a range. CLI11's own check would let "nan" through and read "010" as octal.
template <typename Number>
std::function<void(const std::string&)> number_reader(const Option& option, Number& target, Number least, Number most,
                                                      const std::string& expected) {
  return [names = option.names, &target, least, most, expected](const std::string& text) {
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, target);
    if (error == std::errc() && stop == end && target >= least && target <= most) return;
    throw CLI::ValidationError(names, "expected " + expected + ", not " + (text.empty() ? "nothing" : text));
  };
}

// 0 for what is no size. CLI11 alone would read "-1" as the largest size, and "010" as octal.
std::uint64_t parse_byte_size(std::string text) {
  if (text.find_first_of("123456789") != 0) return 0;
  try {
    return CLI::AsSizeValue(false)(text).empty() ? std::stoull(text) : 0;
  } catch (const CLI::ValidationError&) {
    return 0;
  }
}

class Parser final : public Options {
 public:
  explicit Parser(const CommandInfo& info) : app_(std::string(info.summary), "avm2 " + std::string(info.name)) {
    app_.set_help_flag("-h,--help", "Print this help");
    app_.get_formatter()->label("Positionals", "Operands");
    app_.get_formatter()->column_width(34);
  }

  void flag(const Option& option, bool& target) override {
    hide_if_internal(app_.add_flag(option.names, target, option.help), option);
  }

  void text(const Option& option, std::string& target) override {
    add(option, [&target](const std::string& value) { target = value; });
  }

  void texts(const Option& option, std::vector<std::string>& target) override {
    CLI::Option* added = describe(app_.add_option(option.names, target, option.help), option);
    if (!added->get_positional()) added->allow_extra_args(false);
  }

  void number(const Option& option, int& target, int least, int most) override {
    const std::string expected = "a whole number from " + std::to_string(least) + " to " + std::to_string(most);
    add(option, number_reader(option, target, least, most, expected));
  }

  void seconds(const Option& option, double& target) override {
    add(option, number_reader(option, target, std::numeric_limits<double>::min(), kMaxSeconds, "seconds above 0"));
  }

  void byte_size(const Option& option, std::uint64_t& target) override {
    add(option, [names = option.names, &target](const std::string& text) {
      target = parse_byte_size(text);
      if (target == 0) throw CLI::ValidationError(names, "expected a size such as 512M or 2G, not " + text);
    });
  }

  void one_of(const Option& option, const std::vector<std::string>& words, std::size_t initial,
              std::function<void(std::size_t)> choose) override {
    Option shown = option;
    for (const std::string& word : words) shown.value += (shown.value.empty() ? "" : "|") + word;
    if (initial < words.size()) shown.help += " (default: " + words[initial] + ")";
    add(shown, [shown, words, choose](const std::string& word) {
      const auto found = std::find(words.begin(), words.end(), word);
      if (found == words.end()) throw CLI::ValidationError(shown.names, "expected " + shown.value + ", not " + word);
      choose(found - words.begin());
    });
  }

  void program_arguments(std::vector<std::string>& target) override {
    program_arguments_ = &target;
    app_.footer("Whatever follows -- goes to the program.");
  }

  bool parse(std::vector<std::string> arguments) {
    const auto separator = std::find(arguments.begin(), arguments.end(), "--");
    if (program_arguments_ != nullptr && separator != arguments.end()) {
      program_arguments_->assign(separator + 1, arguments.end());
      arguments.erase(separator, arguments.end());
    }
    std::reverse(arguments.begin(), arguments.end());  // CLI11 takes them from the back.
    try {
      app_.parse(arguments);
    } catch (const CLI::CallForHelp&) {
      print(app_.help());
      return false;
    } catch (const CLI::ParseError& error) {
      throw CommandError(error.what() + ("; see " + app_.get_name() + " --help"));
    }
    return true;
  }

 private:
  void add(const Option& option, const std::function<void(const std::string&)>& store) {
    CLI::Option* added = describe(app_.add_option_function(option.names, store, option.help), option);
    if (!added->get_positional()) added->take_last();
  }

  static void hide_if_internal(CLI::Option* added, const Option& option) {
    if (option.help.empty()) added->group("");
  }

  static CLI::Option* describe(CLI::Option* added, const Option& option) {
    hide_if_internal(added, option);
    return added->option_text(option.value.empty() ? " " : option.value)->required(option.is_required);
  }

  CLI::App app_;
  std::vector<std::string>* program_arguments_ = nullptr;
};

}  // namespace

bool parse_options(const CommandInfo& info, Command& command, std::vector<std::string> arguments) {
  Parser parser(info);
  command.declare(parser);
  return parser.parse(std::move(arguments));
}

}  // namespace avm2::shell
