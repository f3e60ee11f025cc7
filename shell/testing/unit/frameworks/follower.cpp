#include "shell/testing/unit/frameworks/follower.h"

#include <utility>

#include "vm/runtime.h"

namespace avm2::shell::unit {
namespace {

// The collector does not see a Follower's fields.
vm::Value kept(vm::Value value) {
  if (value.is_cell()) vm::runtime().keep(value.as<vm::Cell>());
  return value;
}

}  // namespace

void Follower::begin_run(vm::Value subject) {
  if (is_in_run_ || has_given_up_) return;
  is_in_run_ = true;
  subject_ = kept(subject);
  log_.write(Record::FollowedStart);
}

void Follower::end_run() {
  is_in_run_ = false;
  latest_test_.reset();
  log_.write(Record::FollowedEnd);
}

void Follower::give_up() {
  is_in_run_ = false;
  has_given_up_ = true;
  latest_test_.reset();
  log_.write(Record::LostTrack);
}

void Follower::start_test(const TestName& name) {
  log_.write(Record::FollowedCase, {.name = name});
  latest_test_ = name;
  has_passed_ = false;
  test_start_ = std::chrono::steady_clock::now();
}

void Follower::report(Case test) {
  if (test.name == latest_test_) {
    has_passed_ = !test.has_failed();
    test.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - test_start_).count();
  } else {
    test.is_fixture = true;
  }
  log_.write(Record::FollowedCase, test);
}

bool Follower::is_new(vm::Value object) { return !std::exchange(last_seen_, kept(object)).is(object); }

}  // namespace avm2::shell::unit
