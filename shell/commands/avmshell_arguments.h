// Lets avm2 stand in for Adobe's avmshell, by rewriting its command line as ours.
#pragma once

#include <string>
#include <vector>

namespace avm2::shell {

// Whether a first argument that names no command is a flag or a file, and so not a mistyped command.
bool is_avmshell_call(const std::string& first_argument);

// Whether the call has -Dversion, and what to print for it.
bool asks_avmshell_version(const std::vector<std::string>& arguments);
std::string avmshell_version();

// The result starts with `run` or `verify`. Throws CommandError for a flag of avmshell that we lack.
std::vector<std::string> translate_avmshell_call(const std::vector<std::string>& arguments);

}  // namespace avm2::shell
