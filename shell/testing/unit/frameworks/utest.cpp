// utest's Runner has a Dispatcher for each kind of news.
#include <array>

#include "shell/testing/unit/frameworks/framework.h"
#include "shell/testing/unit/frameworks/objects.h"
#include "vm/objects/array.h"

namespace avm2::shell::unit {
namespace {

using vm::Value;

constexpr std::string_view kRunner = "utest.Runner";

// A node of a Haxe List is an object, or an array before Haxe 3.3.
Value item_of(Value node) { return vm::cast<vm::Array>(node) != nullptr ? element(node, 0) : field(node, "item"); }
Value next_of(Value node) { return vm::cast<vm::Array>(node) != nullptr ? element(node, 1) : field(node, "next"); }

// `assertion` is a value of the enum utest.Assertation. As on utest's other targets, a warning fails the test.
Case case_of(const TestName& name, Value assertion) {
  const std::string kind = text_of(field(assertion, "tag"));
  if (kind == "Success") return {name, Status::Passed};
  const Value parameters = field(assertion, "params");
  const Value first = element(parameters, 0);
  if (kind == "Ignore") return {name, Status::Ignored, text_of(first)};
  if (kind == "Warning") return {name, Status::Failed, "warning: " + text_of(first)};
  if (kind == "TimeoutError") return {name, Status::Error, "timed out; missed async calls: " + text_of(first)};
  if (kind != "Failure") return case_of_thrown(name, first);
  const std::string place = place_of(element(parameters, 1));
  return {name, Status::Failed, text_of(first), place + ": " + text_of(first), place};
}

// A test goes on after an assertion fails, so it may have several failures.
void report_result(Follower& follower, Value result) {
  const std::string package = text_of(field(result, "pack"));
  const TestName name{package + (package.empty() ? "" : ".") + text_of(field(result, "cls")),
                      text_of(field(result, "method"))};
  bool is_plain_pass = true;
  for (Value node = field(field(result, "assertations"), "h"); !node.is_nullish(); node = next_of(node)) {
    const Case test = case_of(name, item_of(node));
    if (test.status == Status::Passed) continue;
    is_plain_pass = false;
    follower.report(test);
  }
  if (is_plain_pass) follower.report({name, Status::Passed});
}

void run_started(Follower& follower, const TappedCall& call) { follower.begin_run(call.receiver); }

void dispatched_by(Value runner, Follower& follower, const TappedCall& call) {
  const auto is = [&](std::string_view name) {
    return call.receiver.is(optional_field(runner, name)) && follower.follows(runner);
  };
  if (is("onTestStart")) {
    const Value fixture = field(call.first, "fixture");
    follower.start_test({class_name_of(field(fixture, "target")), text_of(field(fixture, "method"))});
  } else if (is("onProgress")) {
    report_result(follower, field(call.first, "result"));
  } else if (is("onComplete")) {
    follower.end_run();
  }
}

void dispatched(Follower& follower, const TappedCall& call) {
  for (const Value runner : follower.subjects()) dispatched_by(runner, follower, call);
}

constexpr auto kTaps = std::to_array<Tap>({
    {kRunner, "run", run_started},
    {"utest.Dispatcher", "dispatch", dispatched},
});

}  // namespace

Framework utest() { return {kRunner, kTaps}; }

}  // namespace avm2::shell::unit
