// Ends processes with all that they have started: the compiler, for one, is a script that starts Java.
//
// Children stay in our process group, so that Ctrl-Z and a kill of the whole group reach them. Their descendants must
// therefore be looked for.
#pragma once

#include <sys/types.h>

#include <vector>

namespace avm2::shell {

std::vector<pid_t> own_children();

// They get SIGTERM and a moment to clear up, and then SIGKILL. The roots are left for their parent to reap.
void end_process_trees(const std::vector<pid_t>& roots);

}  // namespace avm2::shell
