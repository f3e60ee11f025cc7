// The state of the runs that are being followed.
#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "shell/testing/unit/log.h"
#include "vm/value.h"

namespace avm2::shell::unit {

// A run is known by one of the framework's objects, its subject. A program may have several runs going at once. A test
// may also use the framework itself, as the frameworks' own tests do; what it does there is not counted.
class Follower {
 public:
  explicit Follower(LogWriter& log) : log_(log) {}

  void begin_run(vm::Value subject);  // Does nothing if that run has begun, or a test is beginning it.
  // For good, since the framework is not as we know it.
  void give_up();

  [[nodiscard]] bool is_in_run() const { return !runs_.empty(); }
  [[nodiscard]] std::vector<vm::Value> subjects() const;
  // Whether a run has this subject. If so, it becomes the current one, which the calls below are about.
  [[nodiscard]] bool follows(vm::Value subject);

  void end_run();
  void start_test(const TestName& name);
  // Adds the time, if it is about the latest test to start.
  void report(Case test);
  [[nodiscard]] std::optional<TestName> latest_test() const;
  // The same, until it has passed. Otherwise, and outside any run, an empty name.
  [[nodiscard]] TestName running_test() const;

  // False if the previous call was given the same object.
  bool is_new(vm::Value object);

 private:
  struct Run {
    int number = 0;
    vm::Value subject;
    std::size_t call_depth = 0;  // When it began.
    std::optional<TestName> latest_test;
    bool has_passed = false;
    std::chrono::steady_clock::time_point test_start;
  };

  LogWriter& log_;
  std::vector<Run> runs_;  // The current one is last.
  int runs_begun_ = 0;
  bool has_given_up_ = false;
  vm::Value last_seen_;
};

}  // namespace avm2::shell::unit
