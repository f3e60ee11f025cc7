#include "shell/testing/test_case.h"

#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <optional>
#include <set>

#include "abc/printable.h"
#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

constexpr const char* kUnitAdvice = "; for suites that check themselves, add --unit";

// Where several programs share an expected output, the first of these is the one that runs.
constexpr std::array<std::string_view, 4> kProgramExtensions{".swf", ".abc", ".abcs", ".as"};
constexpr std::size_t kMaxErrorLines = 12;

// A dangling link counts, so that its test fails instead of vanishing.
bool is_there(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) == 0 && !is_folder(path);
}

std::string lower_case(std::string text) {
  for (char& letter : text) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return text;
}

std::string without_extension(const std::string& path) {
  const std::size_t dot = path.rfind('.');
  return dot != std::string::npos && dot > path.rfind('/') + 1 ? path.substr(0, dot) : path;
}

// Pairs programs with their expected outputs. These may come from a system on which the case of a name is no matter.
class ExpectedOutputs {
 public:
  enum class Match : std::uint8_t { SameStem, AnyCase };

  std::optional<std::string> of(const std::string& program, Match match) {
    const std::string folder = program.substr(0, program.rfind('/') + 1);
    const std::string stem = without_extension(program).substr(folder.size());
    if (is_there(folder + stem + ".out")) return folder + stem + ".out";
    const auto found = find(folder, stem + ".out", match == Match::SameStem ? stem : "");
    const bool is_ruffles = lower_case(program.substr(folder.size())) == "test.swf";
    return found || !is_ruffles ? found : find(folder, "output.txt", "");
  }

 private:
  std::optional<std::string> find(const std::string& folder, const std::string& name, const std::string& start) {
    if (is_there(folder + name)) return folder + name;
    const auto [names, is_new] = names_.try_emplace(folder);
    if (is_new) {
      for (std::string& other : list_folder(folder.empty() ? "." : folder))
        names->second.emplace(lower_case(other), other);
    }
    std::optional<std::string> found;
    for (auto [other, end] = names->second.equal_range(lower_case(name)); other != end; ++other) {
      const std::string path = folder + other->second;
      if (!other->second.starts_with(start) || !is_there(path)) continue;
      if (found) throw CommandError(*found + ": this or " + path + " may be the expected output; remove one");
      found = path;
    }
    return found;
  }

  std::map<std::string, std::multimap<std::string, std::string>> names_;  // By folder, and by their lower case.
};

using Match = ExpectedOutputs::Match;

TestCase make_test(const FoundFile& program, const std::string& expected) {
  return {program.path, expected, program.problem.empty() ? problem_of(expected) : program.problem};
}

FoundTests tests_below(const std::string& folder, ExpectedOutputs& outputs) {
  const std::vector<FoundFile> files = search_folder(folder, {kProgramExtensions.begin(), kProgramExtensions.end()});
  std::vector<TestCase> tests;
  std::set<std::string> taken;
  std::set<std::string> unpaired;  // A source and what it is compiled to are one program.
  for (const FoundFile& file : files) {
    if (file.is_folder) {
      tests.push_back({.program = file.path, .problem = file.problem});  // It may hide tests.
    } else {
      unpaired.insert(without_extension(file.path));
    }
  }
  for (const Match match : {Match::SameStem, Match::AnyCase}) {
    for (const std::string_view extension : kProgramExtensions) {
      for (const FoundFile& file : files) {
        if (!has_extension(file.path, extension) || !unpaired.contains(without_extension(file.path))) continue;
        const std::optional<std::string> expected = outputs.of(file.path, match);
        if (!expected || !taken.insert(*expected).second) continue;
        tests.push_back(make_test(file, *expected));
        unpaired.erase(without_extension(file.path));
      }
    }
  }
  if (tests.empty())
    throw CommandError(folder + ": no program here has NAME.out or output.txt beside it" + kUnitAdvice);
  std::sort(tests.begin(), tests.end(), [](const TestCase& a, const TestCase& b) { return a.program < b.program; });
  std::set<std::string> paired;  // So Test.as is not passed over where test.swf runs.
  for (const TestCase& test : tests) paired.insert(lower_case(without_extension(test.program)));
  std::erase_if(unpaired, [&](const std::string& stem) { return paired.contains(lower_case(stem)); });
  return {std::move(tests), unpaired.size()};
}

TestCase test_of(const std::string& program, ExpectedOutputs& outputs) {
  if (!is_there(program)) throw CommandError(program + ": no such file or folder");
  std::optional<std::string> expected = outputs.of(program, Match::SameStem);
  if (!expected) expected = outputs.of(program, Match::AnyCase);
  if (!expected)
    throw CommandError(program + ": its expected output, NAME.out or output.txt, is not beside it" + kUnitAdvice);
  return make_test({program, problem_of(program)}, *expected);
}

// Two lines that differ only in a space at the end would look alike.
std::string visible(const std::string& line) {
  std::string text = abc::printable(line);
  const bool is_change = text.starts_with('-') || text.starts_with('+');
  if (is_change && text.ends_with(' ')) text.replace(text.size() - 1, 1, "\\u{20}");
  return text;
}

}  // namespace

FoundTests find_tests(const std::vector<std::string>& paths) {
  FoundTests all;
  ExpectedOutputs outputs;
  for (const std::string& path : paths) {
    const FoundTests found = is_folder(path) ? tests_below(path, outputs) : FoundTests{{test_of(path, outputs)}};
    all.tests.insert(all.tests.end(), found.tests.begin(), found.tests.end());
    all.passed_over += found.passed_over;
  }
  return all;
}

TestResult judge(const ProcessResult& run, const std::string& expected_output) {
  TestResult result{.details = diff_lines(split_lines(expected_output), split_lines(run.output)),
                    .seconds = run.seconds};
  if (!run.succeeded()) {
    result.failure = run.describe_ending();
  } else if (!result.details.empty()) {
    result.failure = "printed something else";
  } else {
    return result;
  }
  std::vector<std::string_view> errors = split_lines(run.errors);
  errors.resize(std::min(errors.size(), kMaxErrorLines));
  for (const std::string_view line : errors) result.details.push_back("stderr: " + std::string(line));
  for (std::string& line : result.details) line = visible(line);
  return result;
}

}  // namespace avm2::shell
