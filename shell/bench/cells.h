// The figures of a table in words, as both the terminal and the chart show them.
#pragma once

#include <array>
#include <string>

#include "shell/bench/results.h"

namespace avm2::shell::bench {

// The runner's name, then its figures.
using Cells = std::array<std::string, 7>;

Cells headings(const Table& table);
Cells cells(const Table& table, std::size_t runner);

// Such as "over 3 of 5 programs", for a peer that skipped some. Otherwise empty.
std::string coverage_note(const Table& table, std::size_t runner);

// A sentence that splits the speed-up into its two causes.
std::string describe_speedup(const Table& table);

}  // namespace avm2::shell::bench
