#include "shell/commands/avmshell_arguments.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "shell/command.h"

namespace avm2::shell {
namespace {

// An empty option means that the flag makes no difference to that command.
struct Flag {
  std::string_view name;
  std::string_view for_run;
  std::string_view for_verify;
  bool takes_value = false;
};

constexpr std::string_view kVerifyOnly = "-Dverifyonly";
constexpr auto kFlags = std::to_array<Flag>({
    {"-Dinterp", "", ""},  // We always interpret. It does not turn avmshell's verifier off, so it is not `checked`.
    {"-Dverifyall", "--verify=eager", ""},
    {kVerifyOnly, "", ""},
    {"-Dverbose=verify", "--trace-verify", "--trace"},
    {"-swfversion", "--swf-version=", "", true},
});

const Flag& find_flag(const std::string& name) {
  std::string known;
  for (const Flag& flag : kFlags) {
    if (flag.name == name) return flag;
    known.append(" ").append(flag.name);
  }
  throw CommandError("avmshell's flag " + name + " is not supported; these are:" + known);
}

bool is_single_dash_flag(const std::string& argument) {
  return argument.size() > 1 && argument[0] == '-' && argument[1] != '-';
}

}  // namespace

bool is_avmshell_call(const std::string& first_argument) {
  return first_argument.starts_with('-') || first_argument.find_first_of("./") != std::string::npos ||
         access(first_argument.c_str(), F_OK) == 0;
}

std::vector<std::string> translate_avmshell_call(const std::vector<std::string>& arguments) {
  const auto separator = std::find(arguments.begin(), arguments.end(), "--");
  const bool verify_only = std::find(arguments.begin(), separator, kVerifyOnly) != separator;
  std::vector<std::string> ours{verify_only ? "verify" : "run"};
  for (auto argument = arguments.begin(); argument != separator; ++argument) {
    if (!is_single_dash_flag(*argument)) {
      ours.push_back(*argument);
      continue;
    }
    const Flag& flag = find_flag(*argument);
    if (flag.takes_value && ++argument == separator) throw CommandError(std::string(flag.name) + " needs a value");
    const std::string option(verify_only ? flag.for_verify : flag.for_run);
    if (!option.empty()) ours.push_back(flag.takes_value ? option + *argument : option);
  }
  if (!verify_only) ours.insert(ours.end(), separator, arguments.end());
  return ours;
}

}  // namespace avm2::shell
