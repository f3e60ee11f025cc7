// Starts Boehm's collector, once for the process, with the settings that the heap relies on.
#pragma once

namespace avm2::vm::heap {

void initialize_collector();

}  // namespace avm2::vm::heap
