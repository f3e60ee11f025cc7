// Ends the process when a program has run too long, wherever it is: no loop has to poll for it.
#pragma once

#include <string_view>

namespace avm2::shell {

// After that many seconds, flushes standard output, reports the limit and exits with ExitCode::Failure. It waits
// only briefly for a stream that nobody reads.
void start_time_limit(double seconds, std::string_view path);

}  // namespace avm2::shell
