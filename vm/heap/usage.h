// Figures about memory that programs may ask for.
#pragma once

#include <cstddef>

namespace avm2::vm::heap {

// What the heap has from the system, and does not use.
std::size_t free_bytes();
// Of the whole process, in memory now. 0 where the system does not tell.
std::size_t resident_bytes();
// Roughly how near the next collection is: 0 just after one, and 1 when it is due.
double collection_imminence();

}  // namespace avm2::vm::heap
