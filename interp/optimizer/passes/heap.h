// The heap as the passes see it: a few parts that do not overlap. A load can be reused, or moved, across whatever
// does not write its part.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "interp/optimizer/graph.h"

namespace avm2::interp::optimizer {

// A bit for each part. Slots have most of them: two with different offsets or types are never the same place.
using HeapParts = std::uint64_t;

inline constexpr int kHeapPartCount = 64;
inline constexpr HeapParts kWholeHeap = ~HeapParts{0};
// The chance that a vector gets shorter, which only a script can bring about. It borrows the bit of kReadsSlot, which
// is free here because each slot has a bit of its own.
inline constexpr HeapParts kShrinking = kReadsSlot;

HeapParts parts_read_by(const Node& node);
HeapParts parts_written_by(const Node& node);

// By each loop, with those inside it.
std::unordered_map<const Loop*, HeapParts> parts_written_in_loops(const Graph& graph);

}  // namespace avm2::interp::optimizer
