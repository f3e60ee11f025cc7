// Ends a program that has run too long. It is first interrupted, so that reports can still be made. One that does not
// heed that, being in the middle of a RegExp, say, ends with the whole process a moment later.
#pragma once

#include <string_view>

#include "vm/runtime.h"

namespace avm2::shell {

// The time counts from now. Once it is up, the process waits only briefly for a stream that nobody reads.
void start_time_limit(double seconds, std::string_view path);

// Once the program has been interrupted: says so, with its stack, and leaves the process as long as it needs.
void report_time_limit(std::string_view stack);

// For as long as it lives, the time limit interrupts this runtime.
class TimeLimited {
 public:
  explicit TimeLimited(vm::Runtime& runtime);
  ~TimeLimited();
  TimeLimited(const TimeLimited&) = delete;
  TimeLimited& operator=(const TimeLimited&) = delete;
};

}  // namespace avm2::shell
