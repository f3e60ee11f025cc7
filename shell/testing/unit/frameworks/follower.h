// The state of the run that is being followed.
#pragma once

#include <chrono>
#include <optional>

#include "shell/testing/unit/log.h"
#include "vm/value.h"

namespace avm2::shell::unit {

// A run is known by one of the framework's objects, its subject. A test may itself use the framework, as the
// frameworks' own tests do; what it does there has another subject, and is not counted.
class Follower {
 public:
  explicit Follower(LogWriter& log) : log_(log) {}

  void begin_run(vm::Value subject);  // Does nothing during a run.
  void end_run();
  // For good, since the framework is not as we know it.
  void give_up();

  [[nodiscard]] bool is_in_run() const { return is_in_run_; }
  [[nodiscard]] bool follows(vm::Value subject) const { return is_in_run_ && subject.is(subject_); }
  [[nodiscard]] vm::Value subject() const { return subject_; }

  void start_test(const TestName& name);
  // Adds the time, if it is about the latest test to start.
  void report(Case test);
  [[nodiscard]] const std::optional<TestName>& latest_test() const { return latest_test_; }
  // The same, until it has passed. Otherwise an empty name.
  [[nodiscard]] TestName running_test() const { return latest_test_ && !has_passed_ ? *latest_test_ : TestName{}; }

  // False if the previous call was given the same object.
  bool is_new(vm::Value object);

 private:
  LogWriter& log_;
  bool is_in_run_ = false;
  bool has_given_up_ = false;
  vm::Value subject_;
  vm::Value last_seen_;
  std::optional<TestName> latest_test_;
  bool has_passed_ = false;
  std::chrono::steady_clock::time_point test_start_;
};

}  // namespace avm2::shell::unit
