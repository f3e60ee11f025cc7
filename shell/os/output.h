// Standard output and standard error.
#pragma once

#include <string_view>

namespace avm2::shell {

// Turns the signals for a closed pipe and an oversized file into errors, and keeps a closed standard stream closed.
// Call it once, first.
void prepare_output();

// Standard output is buffered. If it cannot be written, the process ends with ExitCode::Unusable: silently if the
// reader of a pipe has left, and otherwise with the cause.
void print(std::string_view text);
void flush_output();

// Writes to standard error, after what is pending on standard output.
void print_error(std::string_view text);

// Whether something could not be written to standard error.
bool has_lost_errors();

// Prints "avm2: MESSAGE" as a line, with control characters other than line breaks escaped.
void report_error(std::string_view message);

// For a signal handler: calls `action` now or, if the signal has interrupted a write, as soon as that is over.
void call_between_writes(void (*action)());

}  // namespace avm2::shell
