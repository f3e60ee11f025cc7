// ASUnit 3 gathers a run in a TestResult, which its ResultPrinter is given at the end.
#include <array>

#include "shell/testing/unit/frameworks/framework.h"
#include "shell/testing/unit/frameworks/objects.h"

namespace avm2::shell::unit {
namespace {

constexpr std::string_view kResult = "asunit.framework.TestResult";
constexpr std::string_view kPrinter = "asunit.textui.ResultPrinter";

// ASUnit does not always say when a test ends, but it is over when the next one starts. A failure stays one.
void finish_latest(Follower& follower) {
  if (const auto name = follower.latest_test()) follower.report({*name, Status::Passed});
}

void class_started(Follower& follower, const TappedCall& call) { follower.begin_run(call.receiver); }

void test_started(Follower& follower, const TappedCall& call) {
  if (!follower.follows(call.receiver)) return;
  finish_latest(follower);
  follower.start_test({class_name_of(call.first), text_of(call.second)});
}

void test_failed(Follower& follower, const TappedCall& call) {
  if (!follower.follows(call.receiver)) return;
  TestName name{class_name_of(call.first)};
  if (const auto latest = follower.latest_test(); latest && latest->class_name == name.class_name) name = *latest;
  follower.report(case_of_thrown(name, call.second));
}

void run_finished(Follower& follower, const TappedCall& call) {
  follower.begin_run(call.first);  // For a suite without tests.
  if (!follower.follows(call.first)) return;
  finish_latest(follower);
  follower.end_run();
}

constexpr auto kTaps = std::to_array<Tap>({
    {kResult, "startTest", class_started},
    {kResult, "startTestMethod", test_started},
    {kResult, "addFailure", test_failed},
    {kResult, "addError", test_failed},
    {kPrinter, "printResult", run_finished},
});

}  // namespace

Framework asunit3() { return {kPrinter, kTaps}; }

}  // namespace avm2::shell::unit
