// The program's clock, and the work that waits for it.
#pragma once

#include <cstdint>
#include <functional>

#include "verifier/module.h"
#include "vm/value.h"

namespace avm2::builtins {

// Since the first call, which play() makes.
double elapsed_milliseconds();

struct Task {
  void (*action)(const Task& self) = nullptr;
  vm::Value subject;
  vm::Args arguments;  // A whole allocation of the collected heap, or empty.
  double delay = 0;    // In milliseconds. Neither negative nor infinite.
  bool repeats = false;
};

// Returns an id, which is never 0.
std::uint32_t schedule(const Task& task);
// Ignores an id that is not pending.
void cancel(std::uint32_t id);
// Whether the program would play on after the task in hand.
bool has_pending_tasks();
// Cancels the tasks that the code of some files has scheduled.
void cancel_tasks_from(const std::function<bool(const verifier::Module&)>& is_chosen);

// For an error that no code has caught. The listeners of uncaughtErrorEvents get it at once. Unless one of them
// prevents the default, the first such error is kept until throw_postponed() is called.
void postpone_uncaught(vm::Value error);
// The same for one that those listeners have had already.
void postpone_fatal(vm::Value error);
void throw_postponed();

}  // namespace avm2::builtins
