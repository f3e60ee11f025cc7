#include "shell/commands/avmshell_arguments.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <string_view>

#include "builtins/system/build_description.h"
#include "shell/command.h"
#include "shell/commands/avmshell_api.h"

namespace avm2::shell {
namespace {

constexpr std::uint64_t kPageBytes = 4096;

std::string as_it_is(const std::string& value) { return value; }

std::string pages_as_bytes(const std::string& value) {
  std::uint32_t pages = 0;
  const char* end = value.data() + value.size();
  const auto [stop, error] = std::from_chars(value.data(), end, pages);
  if (error != std::errc() || stop != end || pages == 0) {
    throw CommandError("-memlimit: expected a number of pages, not " + value);
  }
  return std::to_string(pages * kPageBytes);
}

// An empty option means that the flag makes no difference to that command.
struct Flag {
  std::string_view name;
  std::string_view for_run;
  std::string_view for_verify;
  std::string (*convert_value)(const std::string&) = nullptr;  // Null if it takes none.
};

constexpr std::string_view kVerifyOnly = "-Dverifyonly";
constexpr std::string_view kVersion = "-Dversion";
constexpr auto kFlags = std::to_array<Flag>({
    // These choose between avmshell's interpreter and its compiler. None turns its verifier off, so none is `checked`.
    {"-Dinterp", "", ""},
    {"-Ojit", "", ""},
    {"-Djitordie", "", ""},
    {"-Dnodebugger", "", ""},
    {"-Dgreedy", "--collect-every=1", ""},
    {"-Dtimeout", "--timeout=15", ""},
    {"-Dverifyall", "--verify=eager", ""},
    {kVerifyOnly, "", ""},
    {"-Dverbose=verify", "--trace-verify", "--trace"},
    {kVersion, "", ""},
    {"-api", "--api=", "--api=", swf_version_of_release},
    {"-memlimit", "--max-heap=", "", pages_as_bytes},
    {"-memstats", "--memstats", ""},
    {"-swfversion", "--swf-version=", "", as_it_is},
});

const Flag& find_flag(const std::string& name) {
  std::string known;
  for (const Flag& flag : kFlags) {
    if (flag.name == name) return flag;
    known.append(" ").append(flag.name);
  }
  throw CommandError("avmshell's flag " + name + " is not supported; these are:" + known);
}

bool has_flag(const std::vector<std::string>& arguments, std::string_view name) {
  const auto separator = std::find(arguments.begin(), arguments.end(), "--");
  return std::find(arguments.begin(), separator, name) != separator;
}

bool is_single_dash_flag(const std::string& argument) {
  return argument.size() > 1 && argument[0] == '-' && argument[1] != '-';
}

}  // namespace

bool is_avmshell_call(const std::string& first_argument) {
  return first_argument.starts_with('-') || first_argument.find_first_of("./") != std::string::npos ||
         access(first_argument.c_str(), F_OK) == 0;
}

bool asks_avmshell_version(const std::vector<std::string>& arguments) { return has_flag(arguments, kVersion); }

// The harness chooses its expectations by the kind of build. Errors have their messages and stack traces in a
// "debugger" one, as here.
std::string avmshell_version() {
  return fmt::format("shell {} release-debugger build {}\nfeatures {}\n", builtins::kAvmplusVersion,
                     builtins::kAvmplusBuild, builtins::avmplus_features());
}

std::vector<std::string> translate_avmshell_call(const std::vector<std::string>& arguments) {
  const auto separator = std::find(arguments.begin(), arguments.end(), "--");
  const bool verify_only = has_flag(arguments, kVerifyOnly);
  std::vector<std::string> ours{verify_only ? "verify" : "run"};
  if (!verify_only) ours.emplace_back("--as-avmshell");
  // -swfversion changes behaviour alone, and hides nothing. A later -api takes the place of this.
  if (!verify_only && has_flag(arguments, "-swfversion")) {
    ours.push_back(fmt::format("--api={}", abc::kLatestSwfVersion));
  }
  for (auto argument = arguments.begin(); argument != separator; ++argument) {
    if (!is_single_dash_flag(*argument)) {
      ours.push_back(*argument);
      continue;
    }
    const Flag& flag = find_flag(*argument);
    const bool takes_value = flag.convert_value != nullptr;
    if (takes_value && ++argument == separator) throw CommandError(std::string(flag.name) + " needs a value");
    const std::string option(verify_only ? flag.for_verify : flag.for_run);
    if (!option.empty()) ours.push_back(takes_value ? option + flag.convert_value(*argument) : option);
  }
  if (!verify_only) ours.insert(ours.end(), separator, arguments.end());
  return ours;
}

}  // namespace avm2::shell
