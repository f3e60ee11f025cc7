// The listeners build their XML from strings, and escape only some of those. An XML parser would refuse the very
// messages that matter, so these are read leniently.
#include "shell/testing/unit/reports/ci_message.h"

#include <array>
#include <cstdlib>
#include <string>
#include <utility>

#include "shell/pattern.h"

namespace avm2::shell::unit {
namespace {

constexpr double kMillisecondsPerSecond = 1000;

std::string unescaped(std::string_view markup) {
  using Entity = std::pair<std::string_view, char>;
  constexpr std::array kEntities{Entity{"&lt;", '<'},    Entity{"&gt;", '>'},   Entity{"&quot;", '"'},
                                 Entity{"&apos;", '\''}, Entity{"&#xA;", '\n'}, Entity{"&amp;", '&'}};
  std::string text(markup);
  for (const auto& [entity, letter] : kEntities) {
    for (std::size_t at = 0; (at = text.find(entity, at)) != std::string::npos; ++at) {
      text.replace(at, entity.size(), 1, letter);
    }
  }
  return text;
}

// A value may hold its own quote, so it ends at one before another attribute or the end of the tag.
std::string attribute(std::string_view message, const std::string& name) {
  const auto found = Pattern(R"((?s)\s)" + name + R"(=(["'])(.*?)\1(?=\s+\w+=["']|\s*/?>))").find(message);
  return found ? unescaped((*found)[2]) : "";
}

// What is not known to be good is an error.
Status status_of(std::string_view message) {
  const std::string word = attribute(message, "status");
  if (word == "success") return Status::Passed;
  if (word == "ignore") return Status::Ignored;
  return word == "failure" ? Status::Failed : Status::Error;
}

std::string stack_trace_of(std::string_view message) {
  constexpr std::string_view kOpening = "<![CDATA[";
  const std::size_t opening = message.find(kOpening);
  if (opening == std::string_view::npos) return {};
  message.remove_prefix(opening + kOpening.size());
  return unescaped(message.substr(0, message.rfind("]]>")));
}

}  // namespace

bool ends_ci_run(std::string_view message) { return message.starts_with("<endOfTestRun"); }

std::optional<Case> read_ci_message(std::string_view message) {
  if (!message.starts_with("<testcase")) return std::nullopt;
  Case test{.name = {dotted(attribute(message, "classname")), attribute(message, "name")},
            .status = status_of(message),
            .message = attribute(message, "message"),
            .details = stack_trace_of(message)};
  const double milliseconds = std::strtod(attribute(message, "time").c_str(), nullptr);
  if (milliseconds > 0) test.seconds = milliseconds / kMillisecondsPerSecond;
  if (test.name.method == "null") test.name.method.clear();  // The failure is the whole class's.
  return test;
}

}  // namespace avm2::shell::unit
