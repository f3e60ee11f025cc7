// FlexUnit 4 tells all its listeners of everything through one RunNotifier.
#include <array>

#include "shell/testing/unit/frameworks/framework.h"
#include "shell/testing/unit/frameworks/objects.h"

namespace avm2::shell::unit {
namespace {

constexpr std::string_view kNotifier = "org.flexunit.runner.notification.RunNotifier";

TestName name_of(vm::Value description) { return TestName::parse(text_of(field(description, "displayName"))); }

Case case_of(vm::Value failure) {
  return case_of_thrown(name_of(field(failure, "description")), field(failure, "exception"));
}

void run_started(Follower& follower, const TappedCall& call) { follower.begin_run(call.receiver); }

void run_finished(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.end_run();
}

void test_started(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.start_test(name_of(call.first));
}

void test_finished(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.report({name_of(call.first), Status::Passed});
}

void test_ignored(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.report({name_of(call.first), Status::Ignored});
}

void test_failed(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.report(case_of(call.first));
}

// FlexUnit also reports an error that ends the whole run this way, and then calls that run a success.
void assumption_failed(Follower& follower, const TappedCall& call) {
  if (!follower.follows(call.receiver)) return;
  Case test = case_of(call.first);
  if (class_name_of(field(call.first, "exception")).ends_with("AssumptionViolatedException")) {
    test.status = Status::Ignored;
  }
  follower.report(test);
}

constexpr auto kTaps = std::to_array<Tap>({
    {kNotifier, "fireTestRunStarted", run_started},
    {kNotifier, "fireTestRunFinished", run_finished},
    {kNotifier, "fireTestStarted", test_started},
    {kNotifier, "fireTestFinished", test_finished},
    {kNotifier, "fireTestIgnored", test_ignored},
    {kNotifier, "fireTestFailure", test_failed},
    {kNotifier, "fireTestAssumptionFailed", assumption_failed},
});

}  // namespace

Framework flexunit4() { return {kNotifier, kTaps}; }

}  // namespace avm2::shell::unit
