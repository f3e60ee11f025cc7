#include "shell/testing/unit/frameworks/follower.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::shell::unit {
namespace {

// The collector does not see a Follower's fields.
vm::Value kept(vm::Value value) {
  if (value.is_cell()) vm::runtime().keep(value.as<vm::Cell>());
  return value;
}

}  // namespace

// A run that a test begins is two calls deeper at the least: the framework's call of the test, and the test's own.
void Follower::begin_run(vm::Value subject) {
  if (has_given_up_ || follows(subject)) return;
  const std::size_t depth = vm::capture_trace().size();
  if (is_in_run() && depth >= runs_.back().call_depth + 2) return;
  runs_.push_back({.number = ++runs_begun_, .subject = kept(subject), .call_depth = depth});
  log_.write(Record::FollowedStart, {}, runs_begun_);
}

void Follower::give_up() {
  runs_.clear();
  has_given_up_ = true;
  log_.write(Record::LostTrack);
}

std::vector<vm::Value> Follower::subjects() const {
  std::vector<vm::Value> subjects(runs_.size());
  std::transform(runs_.begin(), runs_.end(), subjects.begin(), std::mem_fn(&Run::subject));
  return subjects;
}

bool Follower::follows(vm::Value subject) {
  const auto run = std::find_if(runs_.begin(), runs_.end(), [&](const Run& each) { return each.subject.is(subject); });
  if (run == runs_.end()) return false;
  std::rotate(run, run + 1, runs_.end());
  return true;
}

void Follower::end_run() {
  if (!is_in_run()) return;
  log_.write(Record::FollowedEnd, {}, runs_.back().number);
  runs_.pop_back();
}

void Follower::start_test(const TestName& name) {
  if (!is_in_run()) return;  // Reading the name may have run any script.
  Run& run = runs_.back();
  log_.write(Record::FollowedCase, {.name = name}, run.number);
  run.latest_test = name;
  run.has_passed = false;
  run.test_start = std::chrono::steady_clock::now();
}

void Follower::report(Case test) {
  if (!is_in_run()) return;
  Run& run = runs_.back();
  if (test.name == run.latest_test) {
    run.has_passed = !test.has_failed();
    test.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - run.test_start).count();
  } else {
    test.is_fixture = true;
  }
  log_.write(Record::FollowedCase, test, run.number);
}

std::optional<TestName> Follower::latest_test() const { return is_in_run() ? runs_.back().latest_test : std::nullopt; }

TestName Follower::running_test() const {
  return is_in_run() && !runs_.back().has_passed ? latest_test().value_or(TestName{}) : TestName{};
}

bool Follower::is_new(vm::Value object) { return !std::exchange(last_seen_, kept(object)).is(object); }

}  // namespace avm2::shell::unit
