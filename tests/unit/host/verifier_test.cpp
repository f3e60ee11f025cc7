// The public verifier.
#include "avm2/verifier.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <future>

namespace avm2 {
namespace {

constexpr const char* kClash = R"(
function f(b: Boolean, u: uint) {
  pushbyte 0; setlocal3
  getlocal1; iffalse Done
  getlocal2; convert_u; setlocal3
Done:
  getlocal3; returnvalue
})";

std::vector<int> numbers_in(const Report& report) {
  std::vector<int> numbers;
  for (const Finding& finding : report.findings) numbers.push_back(finding.number);
  return numbers;
}

Verdict verdict_of(const Report& report, std::string_view name) {
  const auto found = std::find_if(report.methods.begin(), report.methods.end(),
                                  [&](const MethodVerdict& method) { return method.name.starts_with(name); });
  REQUIRE(found != report.methods.end());
  return found->verdict;
}

TEST_CASE("a rejection comes as data") {
  const Report report = verify(Program::from_file("examples/unbalanced.abcs"));
  CHECK_FALSE(report.accepted);
  CHECK(verdict_of(report, "global$init()") == Verdict::Verified);
  CHECK(verdict_of(report, "global/greeting()") == Verdict::Rejected);
  REQUIRE(report.findings.size() == 1);
  const Finding& finding = report.findings[0];
  CHECK(finding.kind == Finding::Kind::FailsWhenCalled);
  CHECK(finding.number == 1030);
  CHECK(finding.message == "VerifyError: Error #1030: Stack depth is unbalanced. 1 != 0.");
  CHECK(finding.method == "global/greeting()");
  CHECK(finding.offset == 7);
  CHECK(finding.explanation.find("iffalse 7") != std::string::npos);
}

TEST_CASE("the rule set is the caller's") {
  const Program program = Program::from_text(kClash);
  CHECK(verify(program).accepted);
  const Report report = verify(program, {.rules = Rules::Notes2008});
  REQUIRE(numbers_in(report) == std::vector{1068});
  CHECK(report.findings[0].fix.find("coerce_a") != std::string::npos);
}

TEST_CASE("warnings and unreached methods are no errors") {
  const Program program = Program::from_text("method unused() { returnvoid }\npushnull; getproperty x; pop");
  const Report all = verify(program, {.warnings = Warnings::All});
  CHECK(all.accepted);
  CHECK(numbers_in(all) == std::vector{9002, 0});
  CHECK(all.findings.back().kind == Finding::Kind::Unreached);
  CHECK(all.methods.back().verdict == Verdict::Unreached);
  CHECK(numbers_in(verify(program)) == std::vector{0});
}

TEST_CASE("a missing class comes from a library, or is assumed") {
  const Program program = Program::from_text("class A extends Base {}");
  const Report alone = verify(program);
  REQUIRE(numbers_in(alone) == std::vector{1014});
  CHECK(alone.findings[0].kind == Finding::Kind::WillNotLoad);

  const Report with_library = verify(program, {.libraries = {Program::from_text("class Base {}")}});
  CHECK(with_library.accepted);
  CHECK(with_library.assumptions.empty());

  const Report open = verify(program, {.open_world = true});
  CHECK(open.accepted);
  REQUIRE_FALSE(open.assumptions.empty());
  CHECK(open.assumptions[0].text == "Base exists");

  const VerifyOptions bad{.libraries = {Program::from_text("class Base extends Lost {}", "bad.abcs")}};
  CHECK_THROWS_WITH_AS((void)verify(program, bad), doctest::Contains("bad.abcs: this library will not load"),
                       InputError);
}

TEST_CASE("corrupt ABC is a finding, and what is no ABC an InputError") {
  const std::vector<std::uint8_t> cut{16, 0, 46, 0, 0};
  const Report report = verify(Program::from_bytes(cut));
  REQUIRE(numbers_in(report) == std::vector{1107});
  CHECK(report.findings[0].byte.has_value());
  CHECK(report.methods.empty());

  CHECK_THROWS_WITH_AS(Program::from_text("", "none"), "none: the file is empty", InputError);
  CHECK_THROWS_WITH_AS(Program::from_text("\npushnothing", "a.abcs"), doctest::Contains("a.abcs:2:1: "), InputError);
  CHECK_THROWS_WITH_AS(Program::from_file("no\x1b.swf"), R"(no\u{1b}.swf: cannot read: No such file or directory)",
                       InputError);
  CHECK_THROWS_WITH_AS(Program::from_file("examples"), "examples: cannot read: Is a directory", InputError);
}

TEST_CASE("names are safe to print") {
  const Report report = verify(Program::from_text(R"(function "a\u{1b}"() { pop })"));
  CHECK(verdict_of(report, R"(global/a\u{1b}())") == Verdict::Rejected);
  CHECK(report.findings.at(0).method == R"(global/a\u{1b}())");
}

TEST_CASE("a small program cannot make a vast report") {
  // The input's name is in each finding.
  std::string text;
  for (int i = 0; i < 100; ++i) text += "function f" + std::to_string(i) + "() { pop }\n";
  CHECK(verify(Program::from_text(text)).findings.size() == 100);
  CHECK_THROWS_WITH_AS((void)verify(Program::from_text(text, std::string(400000, 'n'))),
                       doctest::Contains("the report on it passes the limit of 32 MiB"), InputError);
}

TEST_CASE("several threads verify the same programs at once") {
  const std::vector programs{Program::from_file("examples/calculator.swf"), Program::from_text(kClash)};
  const VerifyOptions options{.rules = Rules::Notes2008, .libraries = {Program::from_text("class Base {}")}};
  const auto describe_all = [&] {
    std::string text;
    for (int round = 0; round < 3; ++round) {
      for (const Program& program : programs) {
        const Report report = verify(program, options);
        for (const MethodVerdict& method : report.methods) text += method.name;
        for (const Finding& finding : report.findings) text += finding.explanation;
      }
    }
    return text;
  };
  std::vector<std::future<std::string>> results(4);
  for (auto& result : results) result = std::async(std::launch::async, describe_all);
  const std::string expected = describe_all();
  CHECK(expected.find("#1068") != std::string::npos);
  for (auto& result : results) CHECK(result.get() == expected);
}

}  // namespace
}  // namespace avm2
