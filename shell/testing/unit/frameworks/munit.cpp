// munit's TestRunner gives each result to all its clients, which may be of any class. We listen at the first.
#include <array>

#include "shell/testing/unit/frameworks/framework.h"
#include "shell/testing/unit/frameworks/objects.h"
#include "vm/conversions.h"

namespace avm2::shell::unit {
namespace {

constexpr std::string_view kRunner = "massive.munit.TestRunner";

vm::Value first_client(vm::Value runner) { return element(field(runner, "clients"), 0); }

TestName name_of(vm::Value result) { return {text_of(field(result, "className")), text_of(field(result, "name"))}; }

Case case_of_own(const TestName& name, vm::Value exception) {
  Case test = case_of_thrown(name, exception);
  test.details = text_of(exception);
  test.place = place_of(optional_field(exception, "info"));
  return test;
}

// Of what the test threw, munit keeps only text: "ERROR at Class#method STACK".
Case case_of_wrapped(const TestName& name, vm::Value exception) {
  const std::string text = text_of(field(exception, "message"));
  const std::string joint = " at " + name.class_name + '#' + name.method;
  const std::size_t end = text.find(joint);
  const std::string message = text.substr(0, end);
  return {name, Status::Error, message,
          message + '\n' + (end == std::string::npos ? "" : text.substr(end + joint.size()))};
}

Case case_of(vm::Value result) {
  for (const std::string_view kind : {"error", "failure"}) {
    const vm::Value exception = field(result, kind);
    if (exception.is_nullish()) continue;
    return class_name_of(exception).ends_with(".UnhandledException") ? case_of_wrapped(name_of(result), exception)
                                                                     : case_of_own(name_of(result), exception);
  }
  if (!vm::to_boolean(field(result, "ignore"))) return {name_of(result), Status::Passed};
  return {name_of(result), Status::Ignored, text_of(optional_field(result, "description"))};
}

void run_started(Follower& follower, const TappedCall& call) { follower.begin_run(first_client(call.receiver)); }

// An asynchronous test comes here again for its second half.
void test_started(Follower& follower, const TappedCall& call) {
  if (!follower.is_in_run() || !follower.follows(first_client(call.receiver))) return;
  const TestName name = name_of(field(call.first, "result"));
  if (name != follower.latest_test()) follower.start_test(name);
}

// A client may pass the result on to its base class.
void test_finished(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver) && follower.is_new(call.first)) follower.report(case_of(call.first));
}

void run_finished(Follower& follower, const TappedCall& call) {
  if (follower.follows(call.receiver)) follower.end_run();
}

constexpr auto kTaps = std::to_array<Tap>({
    {kRunner, "run", run_started},
    {kRunner, "executeTestCase", test_started},
    {"", "addPass", test_finished},
    {"", "addFail", test_finished},
    {"", "addError", test_finished},
    {"", "addIgnore", test_finished},
    {"", "reportFinalStatistics", run_finished},
});

}  // namespace

Framework munit() { return {.main_class = kRunner, .taps = kTaps, .needs_web_page = true}; }

}  // namespace avm2::shell::unit
