// What a suite says about its tests, whichever framework it uses and however it says it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::shell::unit {

// Of two things that are said about a test, the later in this list holds.
enum class Status : std::uint8_t {
  Started,
  Passed,
  Ignored,
  Failed,  // An assertion did not hold.
  Error,   // Anything else went wrong.
};

// FlexUnit reports a class that it cannot run as a method of this name.
inline constexpr std::string_view kInitializationError = "initializationError";

struct TestName {
  std::string class_name;  // As "package.Name". Both are empty if a report only counts the test.
  std::string method;

  // Takes "package::Name.method", as the ActionScript frameworks write it. The package and the method are optional.
  static TestName parse(std::string_view text);

  [[nodiscard]] std::string full() const;
  bool operator==(const TestName&) const = default;
};

struct Case {
  TestName name;
  Status status = Status::Started;
  std::string message;
  std::string details;  // A stack trace, as a rule.
  std::string place;    // "FILE:LINE", if the framework gives that apart from a stack trace.
  double seconds = 0;
  bool is_fixture = false;  // It is about code that runs around the tests, so it bears on each.

  [[nodiscard]] bool has_failed() const { return status >= Status::Failed; }
  // `place`, or else that of the innermost call that is not a framework's. Empty if it is unknown.
  [[nodiscard]] std::string source_place() const;
};

// One line of a printed report can count any number of tests, and each gets a case.
inline constexpr std::size_t kMaxCountedTests = 200'000;

struct Report {
  std::vector<Case> cases;
  bool has_begun = false;
  bool is_closed = false;  // The framework has said that the run is over, and no test has come since.
  bool counts_too_many = false;

  // Starts a case, or adds to the latest one if this is more about the same test.
  void add(Case news);
  void close() { has_begun = is_closed = true; }
  [[nodiscard]] bool has_failure() const;
};

// "a.b::C" as "a.b.C".
std::string dotted(std::string_view class_name);

}  // namespace avm2::shell::unit
