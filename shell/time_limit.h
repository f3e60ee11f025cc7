// Ends the process when a program has run too long, wherever it is: no loop has to poll for it.
#pragma once

#include <string_view>

namespace avm2::shell {

// After that many seconds, flushes standard output, reports the limit and exits with ExitCode::Failure.
void start_time_limit(double seconds, std::string_view path);

// print(), which the time limit will not interrupt half-way.
void print_uninterrupted(std::string_view text);

}  // namespace avm2::shell
