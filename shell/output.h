// Standard output and standard error.
#pragma once

#include <string_view>

namespace avm2::shell {

// Turns the signals for a closed pipe and an oversized file into errors. Call it once, first.
void prepare_output();

// Standard output is buffered. If it cannot be written, the process ends with ExitCode::Unusable: silently if the
// reader of a pipe has left, and otherwise with the cause.
void print(std::string_view text);
void flush_output();

// Writes to standard error, after what is pending on standard output.
void print_error(std::string_view text);

// Prints "avm2: MESSAGE" as a line, with control characters other than line breaks escaped.
void report_error(std::string_view message);

}  // namespace avm2::shell
