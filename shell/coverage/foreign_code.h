// Finds the source files in a report that are not the project's own. A compiler copies the code of libraries into a
// program, debug instructions and all.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "shell/coverage/report.h"

namespace avm2::shell {

// Absolute, without `.` and `..`. All the results below are in this form.
std::string full_path(const std::string& path);

// The sources that these SWCs, or folders of them, were compiled from.
std::set<std::string> sources_of_libraries(const std::vector<std::string>& library_path);

// The folders that hold Haxe's own library.
std::vector<std::string> folders_of_haxe(const CoverageReport& report);

// The folders that hold the packages of test frameworks.
std::vector<std::string> folders_of_frameworks(const CoverageReport& report);

}  // namespace avm2::shell
