// ASUnit 4 gathers a run in a Result. Only its TestRunner knows when a test starts.
#include <array>

#include "shell/testing/unit/frameworks/framework.h"
#include "shell/testing/unit/frameworks/objects.h"
#include "vm/conversions.h"

namespace avm2::shell::unit {
namespace {

constexpr std::string_view kResult = "asunit.framework.Result";

TestName name_in(vm::Value record, std::string_view instance_field, std::string_view method_field) {
  return {class_name_of(field(record, instance_field)), text_of(field(record, method_field))};
}

void run_started(Follower& follower, const TappedCall& call) { follower.begin_run(call.receiver); }

void run_finished(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.end_run();
}

void method_started(Follower& follower, const TappedCall& call) {
  if (!follower.follows(optional_field(call.receiver, "result"))) return;
  if (vm::to_boolean(optional_field(call.first, "isTest"))) follower.start_test(name_in(call.first, "scope", "name"));
}

void test_passed(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.report({name_in(call.first, "test", "method"), Status::Passed});
}

void test_failed(Follower& follower, const TappedCall& call) {
  if (!follower.follows(call.receiver)) return;
  const TestName name = name_in(call.first, "failedTest", "failedMethod");
  follower.report(case_of_thrown(name, field(call.first, "thrownException")));
}

void test_ignored(Follower& follower, const TappedCall& call) {
  if (!follower.follows(call.receiver)) return;
  const std::string reason = text_of(optional_field(call.first, "ignoreDescription"));
  follower.report({name_in(call.first, "scope", "name"), Status::Ignored, reason});
}

constexpr auto kTaps = std::to_array<Tap>({
    {kResult, "onRunStarted", run_started},
    {kResult, "onRunCompleted", run_finished},
    {kResult, "onTestSuccess", test_passed},
    {kResult, "onTestFailure", test_failed},
    {kResult, "onTestIgnored", test_ignored},
    {"asunit.runners.TestRunner", "runMethod", method_started},
});

}  // namespace

Framework asunit4() { return {kResult, kTaps}; }

}  // namespace avm2::shell::unit
