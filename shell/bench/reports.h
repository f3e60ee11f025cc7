// The three forms of a benchmark's result. The last two take the programs' tables, and add the geometric mean.
#pragma once

#include <span>
#include <string>

#include "shell/bench/results.h"

namespace avm2::shell::bench {

std::string text_report(const Table& table);
std::string json_report(std::span<const Table> programs, int runs);
std::string html_report(std::span<const Table> programs, int runs);

}  // namespace avm2::shell::bench
