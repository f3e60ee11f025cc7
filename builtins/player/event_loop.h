// The program's clock, and the work that waits for it.
#pragma once

#include <cstdint>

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

// Keeps the first such error until throw_postponed() is called.
void postpone_uncaught(vm::Value error);
void throw_postponed();

}  // namespace avm2::builtins
