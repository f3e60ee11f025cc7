#include "shell/testing/unit/results.h"

#include <algorithm>
#include <utility>

#include "shell/pattern.h"
#include "shell/testing/diff.h"

namespace avm2::shell::unit {
namespace {

// A test that has passed has no more to say, so the same name again is another run of it.
bool continues(const Case& latest, const Case& news) {
  if (news.name != latest.name || news.name == TestName{} || news.status == Status::Started) return false;
  return latest.status != Status::Passed || news.status != Status::Passed;
}

}  // namespace

std::string dotted(std::string_view class_name) {
  std::string name(class_name);
  if (const std::size_t colons = name.find("::"); colons != std::string::npos) name.replace(colons, 2, ".");
  return name;
}

TestName TestName::parse(std::string_view text) {
  const std::size_t colons = text.substr(0, text.find_first_of(" (")).find("::");  // Parameters may follow.
  const std::size_t dot = text.find('.', colons == std::string_view::npos ? 0 : colons);
  return {dotted(text.substr(0, dot)), std::string(dot == std::string_view::npos ? "" : text.substr(dot + 1))};
}

std::string TestName::full() const { return class_name + (class_name.empty() || method.empty() ? "" : ".") + method; }

std::string Case::source_place() const {
  static const Pattern frame(R"(^\s*at .*?\(\) ?\[(.+:\d+)\]$)");
  static const Pattern framework(R"(at (global/|Function/)?(flexunit|flex\.lang|asunit|utest|massive|haxe)[.:]|)"
                                 R"(asunit\\framework|org[./\\](flexunit|hamcrest|apache.royale.test)|Avm2TestRunner)");
  if (!place.empty()) return place;
  for (const std::string_view line : split_lines(details)) {
    const auto call = frame.find(line);
    if (!call || framework.find(line)) continue;
    std::string path((*call)[1]);
    std::replace(path.begin(), path.end(), ';', '/');  // Flex writes "ROOT;PACKAGE;FILE".
    return path;
  }
  return {};
}

void Report::add(Case news) {
  has_begun = true;
  is_closed = false;
  if (cases.empty() || !continues(cases.back(), news)) return cases.push_back(std::move(news));
  Case& latest = cases.back();
  const double seconds = std::max(latest.seconds, news.seconds);
  if (latest.has_failed() && news.has_failed()) {
    latest.details += '\n' + (news.details.empty() ? news.message : news.details);
  } else if (news.status > latest.status) {
    latest = std::move(news);
  }
  latest.seconds = seconds;
}

bool Report::has_failure() const {
  return std::any_of(cases.begin(), cases.end(), [](const Case& test) { return test.has_failed(); });
}

}  // namespace avm2::shell::unit
