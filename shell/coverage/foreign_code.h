// Finds the source files in a report that are not the project's own. A compiler copies the code of libraries into a
// program, debug instructions and all. The results are in the form of full_path().
#pragma once

#include <set>
#include <string>
#include <vector>

#include "shell/coverage/report.h"

namespace avm2::shell {

// The sources that these SWCs, or folders of them, were compiled from.
std::set<std::string> sources_of_libraries(const std::vector<std::string>& library_path);

// The folders that hold Haxe's own library, and Flex's.
std::vector<std::string> folders_of_sdks(const CoverageReport& report);

// The folders that hold the packages of test frameworks.
std::vector<std::string> folders_of_frameworks(const CoverageReport& report);

}  // namespace avm2::shell
