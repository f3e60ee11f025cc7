// avm2 explain: describes an error or a warning, and shows what verifying an example of it prints.
#include <fmt/core.h>

#include <charconv>

#include "builtins/library.h"
#include "shell/command.h"
#include "shell/os/output.h"
#include "shell/os/terminal.h"
#include "shell/testing/diff.h"
#include "verifier/explain/topics/example.h"

namespace avm2::shell {
namespace {

constexpr std::size_t kColumns = 100;

std::string wrapped(std::string_view paragraph) {
  std::string lines;
  while (paragraph.size() > kColumns) {
    const std::size_t end = paragraph.rfind(' ', kColumns);
    lines.append(paragraph.substr(0, end)) += '\n';
    paragraph.remove_prefix(end + 1);
  }
  return lines.append(paragraph) += '\n';
}

std::string indented(std::string_view text) {
  std::string lines;
  for (const std::string_view line : split_lines(text.substr(text.starts_with('\n') ? 1 : 0))) {
    lines += line.empty() ? "\n" : fmt::format("    {}\n", line);
  }
  return lines;
}

void print_heading(int number, const verifier::Topic* topic) {
  const std::string_view message = abc::message_pattern(static_cast<abc::ErrorCode>(number));
  const std::string heading = message.empty() ? fmt::format("Warning #{}: {}.", number, topic->summary)
                                              : fmt::format("Error #{}: {}", number, message);
  print(styled(Stream::Output, Style::Bold, heading) + '\n');
}

void print_topic(const verifier::Topic& topic) {
  print_heading(topic.number, &topic);
  print('\n' + wrapped(topic.description));
  print(fmt::format("\nFor example, {}{}:\n\n{}", topic.is_hex ? "as the bytes of a file" : "in the text form",
                    topic.rules == verifier::RuleSet::Flash ? "" : " and with --rules 2008", indented(topic.example)));
  if (const std::optional<verifier::Explanation> finding = run_example(topic, builtins::library())) {
    print("\ngives:\n\n" + indented(render(*finding, {.colour = wants_colour(Stream::Output)})));
  }
}

class ExplainCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.text({"NUMBER", "", "Such as 1068. Without it, list all that the verifier can give"}, number_);
  }

  ExitCode execute() override {
    if (number_.empty()) {
      for (const verifier::Topic* topic : verifier::topics()) print_heading(topic->number, topic);
      return ExitCode::Success;
    }
    const std::uint16_t number = parse_number();
    if (const verifier::Topic* topic = verifier::find_topic(number)) {
      print_topic(*topic);
    } else if (!abc::message_pattern(static_cast<abc::ErrorCode>(number)).empty()) {
      print_heading(number, nullptr);
      print("\nThis error comes from running a program, never from verifying it. `avm2 run` prints its stack trace.\n");
    } else {
      throw CommandError(fmt::format("there is no error or warning {}; `avm2 explain` lists them", number_));
    }
    return ExitCode::Success;
  }

 private:
  // 0, which no error has, for what is no number.
  [[nodiscard]] std::uint16_t parse_number() const {
    const char* end = number_.data() + number_.size();
    std::uint16_t number = 0;
    return std::from_chars(number_.data() + (number_.starts_with('#') ? 1 : 0), end, number).ptr == end ? number : 0;
  }

  std::string number_;
};

}  // namespace

std::unique_ptr<Command> make_explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace avm2::shell
