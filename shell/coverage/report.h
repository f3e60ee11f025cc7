// Coverage by source file, as lcov sees it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace avm2::interp {
class Coverage;
}

namespace avm2::shell {

struct SourceCoverage {
  struct Method {
    std::uint32_t line = 0;
    std::uint64_t calls = 0;
  };

  std::map<std::uint32_t, std::uint64_t> lines;  // How often each ran.
  std::map<std::string, Method> methods;
};

using CoverageReport = std::map<std::string, SourceCoverage>;  // By path.

// Adds the counts of a run, by the files and lines that its debug instructions name.
void add_counts(CoverageReport& report, const interp::Coverage& coverage);

// The path that the operand of a `debugfile` stands for. Empty if it is none.
std::string source_path_of(std::string_view debug_file);

}  // namespace avm2::shell
